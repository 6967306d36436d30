export { entrySlug } from './fields/entry-slug.ts';
export { InvalidFile, isStoredFile, isUpload } from './fields/file-values.ts';
export { InvalidEntry, InvalidValue } from './fields/invalid-value.ts';
export type { Access } from './host/api/access.ts';
export type { BlockDefinition, CacheRule, Original } from './host/api/block.ts';
export type * from './host/api/command.ts';
export type { Context, Params, SiteInfo, UrlParams } from './host/api/context.ts';
export type * from './host/api/controller.ts';
export type * from './host/api/database.ts';
export type * from './host/api/entries.ts';
export type * from './host/api/events.ts';
export type * from './host/api/extensions.ts';
export type * from './host/api/fields.ts';
export type * from './host/api/files.ts';
export type * from './host/api/forms.ts';
export type { Image, ImageOptions } from './host/api/images.ts';
export type * from './host/api/inventory.ts';
export type * from './host/api/lists.ts';
export type * from './host/api/mail.ts';
export type * from './host/api/messages.ts';
export type * from './host/api/page.ts';
export type { PluginDefinition } from './host/api/plugin.ts';
export type * from './host/api/query.ts';
export type { FieldError, Reply, ReplyOptions, Transformer, ViewOptions } from './host/api/reply.ts';
export type * from './host/api/request.ts';
export type * from './host/api/router.ts';
export type * from './host/api/sections.ts';
export type * from './host/api/security.ts';
export type * from './host/api/server-files.ts';
export type * from './host/api/services.ts';
export type * from './host/api/settings.ts';
export type { Token, TokenInput, Tokens } from './host/api/tokens.ts';
export type * from './host/api/users.ts';
export {
  defineAttributeType,
  defineBlock,
  definePageType,
  definePlugin,
  defineRoutes,
  defineSinglePage,
} from './host/define.ts';
export { type Html, html } from './host/html.ts';
export type { Json } from './host/json.ts';
export { foldText, type HighlightOptions, highlight } from './host/keywords.ts';
export { sanitizeHtml } from './host/sanitize.ts';
export { listView } from './render/list-view.ts';
export { sqlQuery } from './storage/sql-query.ts';
