import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Eta } from 'eta/core';
import type { Request, Response } from 'express';
import { type Problem, tidy } from '../diagnostics/problem.ts';
import { readTextFile } from '../formats/data/read-data.ts';
import { LIB_FOLDER } from '../host/installation.ts';
import type { Traits } from '../render/output/manifest.ts';
import type { Findings } from './findings.ts';

export const TOOLS_PATH = '/_precast/dev';

const MOST_PROBLEMS = 50;
const LINES_AROUND = 2;
const OUTLINE = /<!--\/?precast-dev:[^>]*-->/g;

/** What the dev server adds to a page: live reload, its problems, and the outlines of its live blocks. */
export interface Tools {
  addTo(req: Request, html: string, version: string, findings: Findings): string;
  /** Answers with the problems alone, on a page that goes when they are fixed. */
  sendFailure(res: Response, version: string, errors: Problem[]): void;
}

export function browserFile(name: string): string {
  return join(LIB_FOLDER, 'dev/browser', name);
}

/** Comments, so that the page's layout and selectors work as they will when published. */
export function outline(block: string, html: string): string {
  return `<!--precast-dev:${block}-->${html}<!--/precast-dev:-->`;
}

/** A block can also be printed where a comment would be text. */
function withoutStrayOutlines(html: string): string {
  return html.replace(
    /<(title|textarea|script|style)\b.*?<\/\1>|="[^"<]*<!--precast-dev:.*?<!--\/precast-dev:-->/gis,
    (text) => text.replace(OUTLINE, ''),
  );
}

function codeFrame(root: string, { file, line }: Problem): { number: number; text: string }[] {
  if (!file || !line) return [];
  try {
    const lines = readTextFile(root, file).split('\n');
    const first = Math.max(1, line - LINES_AROUND);
    return lines.slice(first - 1, line + LINES_AROUND).map((text, index) => ({ number: first + index, text }));
  } catch {
    // It is one of Precast's own files, or its problem is that it cannot be read.
    return [];
  }
}

function reasonsOf(traits: Traits | undefined): Record<string, string> {
  const reasons = new Map<string, Set<string>>();
  for (const { block, live, reason } of traits?.blocks ?? [])
    if (live) reasons.set(block, (reasons.get(block) ?? new Set<string>()).add(reason));
  return Object.fromEntries([...reasons].map(([block, all]) => [block, [...all].join('; ')]));
}

export function createTools(root: string): Tools {
  const eta = new Eta({ autoTrim: false });
  const [panel, failure] = ['panel.eta', 'failure.eta'].map((name) =>
    eta.compile(readFileSync(browserFile(name), 'utf8')),
  );
  const framed = (problems: Problem[]): object[] =>
    tidy(problems)
      .slice(0, MOST_PROBLEMS)
      .map((problem) => ({ ...problem, frame: codeFrame(root, problem) }));
  const render = ({ method }: Request, version: string, { errors, warnings, traits }: Findings): string =>
    eta.render(panel ?? '', {
      path: TOOLS_PATH,
      method,
      version,
      errors: framed(errors),
      warnings: framed(warnings),
      reasons: reasonsOf(traits),
      dynamic: traits ? traits.reason : 'it is not prebuilt',
    });

  return {
    addTo(req, html, version, findings) {
      // A script asked for it, to put it in a page that has the tools already.
      if (req.headers['sec-fetch-dest'] === 'empty') return html.replace(OUTLINE, '');
      const page = html.includes('<!--precast-dev:') ? withoutStrayOutlines(html) : html;
      const end = page.lastIndexOf('</body>');
      const tools = render(req, version, findings);
      return end < 0 ? page + tools : page.slice(0, end) + tools + page.slice(end);
    },
    sendFailure(res, version, errors) {
      const html = eta.render(failure ?? '', { tools: render(res.req, version, { errors, warnings: [] }) });
      res.status(500).set('cache-control', 'no-store').type('html').end(html);
    },
  };
}
