export type { Access } from './api/access.ts';
export type { BlockDefinition, CacheRule, Original } from './api/block.ts';
export type * from './api/builder.ts';
export type * from './api/command.ts';
export type { Context, Params, SiteInfo, UrlParams } from './api/context.ts';
export type * from './api/controller.ts';
export type * from './api/database.ts';
export {
  defineAttributeType,
  defineBlock,
  definePageType,
  definePlugin,
  defineRoutes,
  defineSinglePage,
} from './api/define.ts';
export type * from './api/entries.ts';
export type * from './api/events.ts';
export type * from './api/extensions.ts';
export type * from './api/fields.ts';
export type * from './api/files.ts';
export type * from './api/forms.ts';
export type { Image, ImageOptions } from './api/images.ts';
export type * from './api/inventory.ts';
export type * from './api/jobs.ts';
export type { Language, LocalText } from './api/languages.ts';
export type * from './api/lists.ts';
export type * from './api/mail.ts';
export type * from './api/markdown.ts';
export type * from './api/messages.ts';
export type * from './api/output.ts';
export type * from './api/page.ts';
export type { PluginDefinition } from './api/plugin.ts';
export type * from './api/query.ts';
export type { FieldError, Reply, ReplyOptions, Transformer, ViewOptions } from './api/reply.ts';
export type * from './api/request.ts';
export type * from './api/router.ts';
export type * from './api/sections.ts';
export type * from './api/security.ts';
export type * from './api/server-files.ts';
export type * from './api/services.ts';
export type * from './api/settings.ts';
export type { SiteEntry, SiteTypes } from './api/site-types.ts';
export type * from './api/sources.ts';
export type { Token, TokenInput, Tokens } from './api/tokens.ts';
export type * from './api/users.ts';
export { activeContentOf } from './content/active-content.ts';
export { type ParsedPage, parsePage } from './content/parse-page.ts';
export { entrySlug } from './fields/entry-slug.ts';
export { InvalidFile, isStoredFile, isUpload } from './fields/file-values.ts';
export { InvalidEntry, InvalidValue } from './fields/invalid-value.ts';
export { type Html, html } from './formats/html.ts';
export type { Json } from './formats/json.ts';
export { foldText, type HighlightOptions, highlight } from './formats/keywords.ts';
export { listView } from './render/lists/view.ts';
export { sanitizeHtml } from './security/sanitize.ts';
export { sqlQuery } from './storage/database/queries/sql-query.ts';
