import type { Access, FilePermission } from 'precast';

/** Under `files` in the configuration, an action has an `Access`, or one for each media type or family of types. */
type Rule = Access | Readonly<Record<string, Access>> | null | undefined;

function accessFor(rule: Rule, type: string): Access | undefined {
  if (typeof rule === 'string' || Array.isArray(rule)) return rule;
  const byType = new Map(Object.entries(rule ?? {}));
  return byType.get(type) ?? byType.get(type.replace(/\/.*/, '/*')) ?? byType.get('*');
}

export const filePermission: FilePermission = {
  allows(ctx, { action, type, file }) {
    const access = accessFor(ctx.config.get<Rule>(`files.${action}`), type);
    // Only a request has an address. A command or an upgrade is run by the site's owner.
    if (access === undefined || ctx.request.ip === '') return undefined;
    // Not `false`, so that another plugin can still let a user pick a file of their own.
    if (action === 'pick') return (!file?.public && ctx.can(access)) || undefined;
    return ctx.can(access);
  },
};
