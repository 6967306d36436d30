import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findProgram } from './programs.ts';

/** Undefined where there is none: use it as `test.runIf(chromiumPath)`. */
export const chromiumPath = findProgram(['chromium', 'chromium-browser', 'google-chrome']);

/** One for each worker. It ends when the worker does. */
let browser: ReturnType<typeof chromium.launch> | undefined;

/** A tab for one test. `options` are those of a Playwright context, such as `javaScriptEnabled`. */
export async function openTab(options = {}) {
  browser ??= chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] });
  const context = await (await browser).newContext(options);
  onTestFinished(() => context.close());
  return context.newPage();
}
