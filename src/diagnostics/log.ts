export interface Log {
  info(message: string, details?: Record<string, unknown>): void;
  warn(message: string, details?: Record<string, unknown>): void;
  error(message: string, details?: Record<string, unknown>): void;
}

export type Level = keyof Log;

/** Takes every log line. */
export type LogSink = (level: Level, message: string, details?: Record<string, unknown>) => void;

function expandError(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return value instanceof Error ? { message: value.message, stack: value.stack, cause: value.cause } : value;
}

/** One JSON object a line, so that no visitor's text can pass for a line of its own. */
export function jsonLines(write: (line: string) => void): LogSink {
  return (level, message, details) => {
    const line = { time: new Date().toISOString(), level, message };
    try {
      write(`${JSON.stringify({ ...line, ...details, ...line }, expandError)}\n`);
    } catch {
      // The details refer to themselves.
      write(`${JSON.stringify(line)}\n`);
    }
  };
}

/** The log of one plugin. */
export function logOf(sink: LogSink, plugin: string | undefined): Log {
  const at = (level: Level) => (message: string, details?: Record<string, unknown>) =>
    sink(level, String(message), { plugin, ...details });
  return { info: at('info'), warn: at('warn'), error: at('error') };
}
