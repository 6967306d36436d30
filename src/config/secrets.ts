/** Judges by its name whether a setting is a password or the like. A key that is meant for browsers is not. */
export function isSecretName(name: string): boolean {
  const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|[-_\s]+/g, ' ').toLowerCase();
  if (/secret|passw(or)?d|passphrase|credential/.test(words)) return true;
  return (
    /(\b(pass|pwd|key)|(api|private|access)key|token)s?$/.test(words) &&
    !/\b(site|public|publishable|sort|max)\b/.test(words)
  );
}
