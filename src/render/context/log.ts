import type { Log } from '../../api/services.ts';
import type { Level, LogSink } from '../../diagnostics/log.ts';

/** The log of one plugin. */
export function logOf(sink: LogSink, plugin: string | undefined): Log {
  const at = (level: Level) => (message: string, details?: Record<string, unknown>) =>
    sink(level, String(message), { plugin, ...details });
  return { info: at('info'), warn: at('warn'), error: at('error') };
}
