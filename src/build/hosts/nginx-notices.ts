/** The pages that nginx shows in place of its bare ones. Each is a part of its config, so none has a `$` or a `'`. */
function notice(title: string, text: string): string {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`;
  const style = 'font: 1.1rem/1.5 system-ui; max-width: 36rem; margin: 4rem auto; padding: 0 1rem';
  return `<!doctype html><html lang="en">${head}<body style="${style}"><h1>${title}</h1><p>${text}</p></body></html>`;
}

export const UNAVAILABLE = notice('This page is not available just now', 'Please try again in a moment.');

export const UNSENT = notice(
  'The site cannot take this form just now',
  'Your browser still has what you typed. Wait a moment and reload this page to send it again, or go back to copy it.',
);

export const TOO_LARGE = notice(
  'This is too large to send',
  'Your browser still has what you typed. Go back, and send it again with smaller files.',
);
