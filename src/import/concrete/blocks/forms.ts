import { type EntityDraft, type FormDraft, plainTextOf } from '../../../build/cif/entities.ts';
import { type Draft, handleFrom, keyHandle } from '../../../build/cif/keys.ts';
import { isOn } from '../../../build/cif/xml.ts';
import { RESERVED } from '../../../fields/entity.ts';
import { CATEGORIES } from '../../../fields/model.ts';
import { own } from '../../../formats/json.ts';
import { directive } from '../../directive.ts';
import { claimName } from '../../names.ts';
import { joined } from '../rich-text.ts';
import { type Converter, type Fields, leave, type SourceBlock } from '../scope.ts';
import { recordsOf } from './cards.ts';
import { heading } from './plain-content.ts';

/** The inputs of the form block of versions before 8. */
const INPUTS: Record<string, Draft> = {
  text: { type: 'textarea' },
  email: { type: 'email' },
  telephone: { type: 'telephone' },
  url: { type: 'url' },
  date: { type: 'date_time', mode: 'date' },
  datetime: { type: 'date_time' },
  fileupload: { type: 'image_file' },
  select: { type: 'select' },
  radios: { type: 'select', control: 'list' },
  checkboxlist: { type: 'select', multiple: true },
};

/** Concrete keeps these on the block, and Precast on the form. */
function configure(block: SourceBlock, entity: EntityDraft, form: Omit<FormDraft, 'fieldsets'>): void {
  const {
    submitLabel,
    submitText,
    thankyouMsg,
    notifyMeOnSubmission,
    recipientEmail = '',
    displayCaptcha,
    redirectCID = '0',
  } = block.fields;
  form.submit ??= submitLabel ?? submitText;
  form.confirmation ??= thankyouMsg && plainTextOf(thankyouMsg);
  if (isOn(displayCaptcha)) {
    form.captcha = 'altcha';
    block.scope.plugins.add('altcha');
  }
  const recipients = recipientEmail.match(/[^\s@,;<>]+@[^\s@,;<>]+/g) ?? [];
  if (isOn(notifyMeOnSubmission)) {
    if (recipients.length > 0) entity.notify = [...new Set([...(entity.notify ?? []), ...recipients])];
    else leave(block, "a form mailed the site's administrator. Give it an address under notify.");
  }
  if (redirectCID !== '0') leave(block, 'a form shows its confirmation, and does not lead to another page.');
}

const expressForm: Converter = (block) => {
  const { entities, formIds } = block.scope.definition.express;
  const found = formIds.get(block.fields.exFormID ?? '');
  const entity = own(entities, found?.entity ?? '');
  const form = own(entity?.forms, found?.form ?? '');
  if (!found || !entity || !form) {
    leave(block, `the form "${block.fields.exFormID ?? ''}" is not in the export, or has no controls.`);
    return '';
  }
  configure(block, entity, form);
  return directive('form', {
    handle: found.entity,
    form: Object.keys(entity.forms ?? {}).length > 1 ? found.form : undefined,
  });
};

function fieldOf({ question = '', inputType = '', options = '', required }: Fields): Draft {
  const input = own(INPUTS, inputType) ?? { type: 'text' };
  const choices = [...new Set(options.split(/%%|\n/).flatMap((option) => option.trim() || []))];
  const settings = input.type !== 'select' ? {} : choices.length > 0 ? { options: choices } : { allowOther: true };
  return { ...input, name: plainTextOf(question) || undefined, ...settings, required: isOn(required) || undefined };
}

/** A form that a block declares. A block of a page type's defaults is on many pages, and is still one form. */
function ownForm(block: SourceBlock, name: string, questions: Fields[]): string {
  const { entities, formIds } = block.scope.definition.express;
  const id = `block at ${block.element.line} ${block.element.source}`;
  let handle = formIds.get(id)?.entity;
  if (handle === undefined) {
    const taken = new Set([...RESERVED, 'constructor']);
    const handleOf = ({ question = '' }: Fields): string =>
      claimName(taken, handleFrom(plainTextOf(question)) || 'answer', '', '_');
    const entity: EntityDraft = {
      name,
      fields: Object.fromEntries(questions.map((each) => [handleOf(each), fieldOf(each)])),
    };
    configure(block, entity, entity);
    handle = claimName(
      new Set([...Object.keys(entities), ...CATEGORIES.keys(), 'constructor']),
      handleFrom(name) || 'form',
      '',
      '_',
    );
    entities[handle] = entity;
    formIds.set(id, { entity: handle, form: '' });
  }
  return directive('form', { handle });
}

const legacyForm: Converter = (block) => {
  const questions = recordsOf(block.element, /Questions$/);
  if (questions.length > 0) return ownForm(block, block.fields.surveyName ?? 'Form', questions);
  leave(block, 'a form has no questions.');
  return '';
};

const survey: Converter = (block) => {
  const options = recordsOf(block.element, /Options$/).map(({ optionName }) => optionName);
  leave(block, 'a survey is now a form, which shows no results and lets anyone vote.');
  return ownForm(block, 'Survey', [
    { question: block.fields.question, inputType: 'radios', options: options.join('%%'), required: '1' },
  ]);
};

const entryList: Converter = (block) => {
  const { entities, entityIds } = block.scope.definition.express;
  const { exEntityID = '', columns = '', tableName, displayLimit, enableSearch, detailPage = '0' } = block.fields;
  const handle = entityIds.get(exEntityID) ?? exEntityID;
  const fields = Object.keys(own(entities, handle)?.fields ?? {});
  if (fields.length === 0) {
    leave(block, `the entity ${exEntityID} of an entry list is not in the export.`);
    return '';
  }
  // The columns are PHP's serialised objects, in which an attribute's column is called `ak_<handle>`.
  const named = [...columns.matchAll(/"ak_(\w+)"|"akHandle";s:\d+:"(\w+)"/g)].map(([, a, b]) =>
    keyHandle(handle, a ?? b ?? ''),
  );
  const shown = [...new Set(named)].filter((name) => fields.includes(name));
  if (shown.length === 0) leave(block, 'an entry list shows only its first field. Name others in "columns".');
  if (detailPage !== '0') leave(block, 'name the fields of each entry\'s own page in the list\'s "details".');
  const list = directive('entry_list', {
    entity: handle,
    columns: shown.join(', '),
    perPage: Number.parseInt(displayLimit ?? '', 10) || undefined,
    search: enableSearch === '0' ? false : undefined,
  });
  return joined([heading(block, tableName), list]);
};

export const formBlocks: Record<string, Converter> = {
  express_form: expressForm,
  form: legacyForm,
  survey,
  express_entry_list: entryList,
};
