export type Level = 'info' | 'warn' | 'error';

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
