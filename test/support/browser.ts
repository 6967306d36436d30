import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findProgram } from './programs.ts';

/** Undefined where there is none: use it as `test.runIf(chromiumPath)`. */
export const chromiumPath = findProgram(['chromium', 'chromium-browser', 'google-chrome']);

/** A tab for one test. `options` are those of a Playwright context, such as `javaScriptEnabled`. */
export async function openTab(options = {}) {
  const browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  return (await browser.newContext(options)).newPage();
}
