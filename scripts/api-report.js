// Compares the compiled public types with the reports in test/api/. With --update, it rewrites them.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const update = process.argv.includes('--update');
const quiet = { logLevel: 'none' };

for (const [entry, name] of Object.entries({ index: 'precast', server: 'server', testing: 'testing' })) {
  const file = resolve(`lib/${entry}.d.ts`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { files: [file], compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true } },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: 'test/api',
        reportTempFolder: '.precast/api',
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: quiet }, tsdocMessageReporting: { default: quiet } },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: true,
    messageCallback(message) {
      message.handled = /^console-(preamble|compiler-version|api-report-(not-)?copied)/.test(message.messageId);
    },
  });
  if (succeeded && (update || !apiReportChanged)) continue;
  console.error(`The types of "${name}" differ from their report. If nothing breaks, run "npm run api -- --update".`);
  process.exitCode = 1;
}
