import type { FormContext } from '../api/forms.ts';
import { messageOf, type Report } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { flag, func, keys, listOf, mapOf, object, type Shape, text } from '../formats/shape.ts';
import type { ExtensionTable } from '../host/extensions.ts';
import { lineageIn } from './contexts.ts';

const SHAPES: Record<string, Shape> = {
  entityControllers: keys({
    always: flag,
    contexts: mapOf(text),
    validate: func,
    notifiers: listOf(func),
    respond: func,
    beforeCreate: func,
    afterCreate: func,
    beforeUpdate: func,
    afterUpdate: func,
    beforeDelete: func,
    afterDelete: func,
  }),
  formContexts: keys({ extends: text }, ['extends']),
  captchas: keys({ label: text, settings: object, display: func, check: func }, ['label', 'check']),
  antiSpam: keys({ label: text, settings: object, check: func, report: func }, ['label', 'check']),
};

/** Reports what plugins gave to forms that would otherwise fail at a visitor's post, or never run. */
export function checkFormExtensions(table: ExtensionTable, entities: string[], report: Report): void {
  const contexts = new Map(
    table.get('formContexts')?.map(({ handle, definition }) => [handle, definition as FormContext]),
  );
  for (const [point, shape] of Object.entries(SHAPES)) {
    for (const { handle, plugin, definition } of table.get(point) ?? []) {
      const complain = (message: string): void => report.error(plugin, `plugin "${plugin.handle}": ${message}`);
      shape(definition, `extensions.${point}.${handle}`, complain);
      if (point === 'entityControllers' && handle !== '*' && !entities.includes(handle)) {
        complain(`a controller is for an ${unknown('entity', handle, entities)}`);
      }
      try {
        if (point === 'formContexts') lineageIn(contexts, handle);
      } catch (error) {
        complain(messageOf(error));
      }
    }
  }
}
