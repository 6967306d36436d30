import { posix } from 'node:path';
import type { GivenPage } from '../build/plugin-sources/given-page.ts';
import type { ContentFiles } from '../build/sources/content-files.ts';
import { entryOf } from '../build/sources/entry.ts';
import { readWithStamp } from '../build/sources/parse.ts';
import { type ParseInputs, parseInputsOf } from '../build/sources/sources.ts';
import { readContentFile, readGivenPage } from '../build/steps/read-page.ts';
import type { Body } from '../content/page-meta.ts';
import { problemsOf, Report } from '../diagnostics/problem.ts';
import { digest } from '../formats/hash.ts';
import { decodeText } from '../formats/text.ts';
import { blocksIn } from '../render/blocks/usage.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import type { Project } from '../render/site/project.ts';
import type { Registry } from '../render/site/registry.ts';

/** One content file. It has no page if its front matter is wrong. */
export interface PageFile {
  inputsHash: string;
  /** Of the file and its other inputs. */
  hash: string;
  entry?: PageEntry;
  /** Compiles it the first time, which can add to the report. */
  body?: () => Body;
  report: Report;
}

/** By file, or by origin for a source's page. */
export type PageFiles = Map<string, PageFile>;

/** Which blocks a site uses is known before any page is shown, so a body that may name one cannot wait. */
const mayNameBlock = (text: string): boolean => text.includes('::') && /(?<!\w)::(?:\w|: *\w)/.test(text);

/** Reads the file again when its body is wanted, since keeping every page's text would double the time to start. */
function withBodyOnDemand(site: Project & Registry, file: string, inputs: ParseInputs, read: PageFile): PageFile {
  let again: PageFile | undefined;
  read.body = () => {
    again ??= readPageFile(site, file, inputs, { ...read, hash: '' }, read.report);
    // It was saved meanwhile. Whatever it holds when the watcher says so is news.
    if (again.hash !== read.hash) read.hash = '';
    return again.body?.() ?? { file, parts: [], headings: [] };
  };
  return read;
}

function readPageFile(
  site: Project & Registry,
  file: string,
  given: ParseInputs,
  known?: PageFile,
  report = new Report(),
): PageFile {
  const { inputsHash, defaults } = given;
  let hash = '';
  try {
    const { bytes } = readWithStamp(`${site.root}/${file}`);
    hash = digest(bytes) + inputsHash;
    if (hash === known?.hash) return known;
    const text = decodeText(bytes);
    const page = readContentFile(site, file, text, defaults, report);
    if (!page) return { inputsHash, hash, report };
    // A copy, since a title that was cut from the text would keep all of that in memory.
    const entry = entryOf(JSON.parse(JSON.stringify(page.meta)));
    entry.bodyStamp = hash;
    const hasBlocks = mayNameBlock(text) || defaults.some((each) => mayNameBlock(each.text));
    // If it is known, the author has just edited it, and should hear of a mistake whichever page is open.
    if (!hasBlocks && !known) return withBodyOnDemand(site, file, given, { inputsHash, hash, entry, report });
    entry.blocks = blocksIn(page.body());
    return { inputsHash, hash, entry, body: page.body, report };
  } catch (error) {
    report.errors.push(...problemsOf(error, { file }));
    return { inputsHash, hash, report };
  }
}

function readGiven(site: Project & Registry, given: GivenPage, inputs: ParseInputs, known?: PageFile): PageFile {
  const { inputsHash, defaults } = inputs;
  const hash = given.hash + inputsHash;
  if (hash === known?.hash) return known;
  const report = new Report();
  const page = report.attempt({ file: given.origin }, () => readGivenPage(site, given, defaults, report));
  if (!page) return { inputsHash, hash, report };
  const entry = { ...entryOf(page.meta), bodyStamp: hash, blocks: blocksIn(page.body()) };
  return { inputsHash, hash, entry, body: page.body, report };
}

/** Reads the front matter of the files that are new or suspect, and keeps what is `known` of the others. */
export function readPageFiles(
  site: Project & Registry,
  content: ContentFiles & { given: GivenPage[] },
  known: PageFiles,
  isSuspect: (file: string) => boolean,
  report: Report,
): { files: PageFiles; changed: boolean } {
  const inputsOf = parseInputsOf(site, content.defaults, report);
  const files: PageFiles = new Map();
  let changed = content.pages.length + content.given.length !== known.size;
  for (const file of content.pages) {
    const inputs = inputsOf(file.slice(0, file.lastIndexOf('/')));
    const last = known.get(file);
    const read =
      last?.inputsHash === inputs.inputsHash && !isSuspect(file) ? last : readPageFile(site, file, inputs, last);
    files.set(file, read);
    changed ||= read !== last;
  }
  for (const given of content.given) {
    const last = known.get(given.origin);
    const read = readGiven(site, given, inputsOf(posix.dirname(given.file)), last);
    files.set(given.origin, read);
    changed ||= read !== last;
  }
  return { files, changed };
}
