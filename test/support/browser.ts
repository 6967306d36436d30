import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findProgram } from './programs.ts';

/** Undefined where there is none: use it as `test.runIf(chromiumPath)`. */
export const chromiumPath = findProgram(['chromium', 'chromium-browser', 'google-chrome']);

/** Chromium heeds only one such list, so this repeats those of Playwright's that matter here. */
const FEATURES_OFF = [
  'AutofillServerCommunication,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter',
  'NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,ThirdPartyStoragePartitioning,Translate',
  // Each window would start three more renderers, for an address bar that nobody sees.
  'InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIReloadButton',
  'WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup,RenderDocument',
];
const args = ['--disable-gpu', '--disable-quic', `--disable-features=${FEATURES_OFF}`];

/** One for each worker. It ends when the worker does. */
let browser: ReturnType<typeof chromium.launch> | undefined;

/** A tab for one test. `options` are those of a Playwright context, such as `javaScriptEnabled`. */
export async function openTab(options = {}) {
  browser ??= chromium.launch({ executablePath: chromiumPath, args });
  const context = await (await browser).newContext(options);
  onTestFinished(() => context.close());
  return context.newPage();
}
