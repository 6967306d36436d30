import { followSources } from '../dev/follow.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { type ServeOptions, serveUntilStopped } from './serve.ts';
import { terminalLog } from './terminal.ts';

/** The address is the command's result, so it goes to standard output. */
const log: LogSink = (level, message, details) =>
  level === 'info' && !details?.plugin ? console.log(message) : terminalLog(level, message, details);

export function dev(options: ServeOptions): Promise<void> {
  return serveUntilStopped(() => followSources(process.cwd(), String(options.host), log), options, log);
}
