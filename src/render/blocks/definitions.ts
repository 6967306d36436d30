import type { BlockDefinition, CacheRule } from '../../api/block.ts';
import type { Key } from '../../api/fields.ts';
import type { Report } from '../../diagnostics/problem.ts';
import type { Model } from '../../fields/model.ts';
import { claimsOf, type Step, settleClaims, stepOver } from '../../host/claims.ts';
import type { Plugin } from '../../host/plugins.ts';

/** A block's definition with everything that it extends folded in. */
export interface Block {
  handle: string;
  owner: string | undefined;
  name?: string;
  description?: string;
  /** Its own handle, then those of the blocks it extends, whose templates serve when it has none. */
  handles: string[];
  /** Undefined for a block that is only a template, which takes any option. */
  keys: Key[] | undefined;
  rule: CacheRule;
  fallback: string;
  assets: string[];
  load?: Step<NonNullable<BlockDefinition['load']>>;
  head?: Step<NonNullable<BlockDefinition['head']>>;
  post?: Step<NonNullable<BlockDefinition['post']>>;
  below?: Step<NonNullable<BlockDefinition['below']>>;
}

/** Options that every block has. */
export const COMMON_OPTIONS = ['cache', 'variant'];

export function collectBlocks(plugins: Plugin[], model: Model, report: Report): Map<string, Block> {
  const claims = claimsOf(plugins, ({ definition }) => definition.blocks);
  return settleClaims<BlockDefinition, Block>(
    'block',
    claims,
    ({ name: handle, plugin, definition }, parent) => {
      const keys = model.keys(definition.options ?? {}, plugin, `block "${handle}"`, report);
      for (const key of keys.filter((each) => COMMON_OPTIONS.includes(each.handle))) {
        report.error(
          plugin,
          `plugin "${plugin.handle}": every block has the option "${key.handle}". Remove it from "${handle}".`,
        );
      }
      return {
        handle,
        owner: plugin.handle,
        name: definition.name,
        description: definition.description,
        handles: [...new Set([handle, ...(parent?.handles ?? [])])],
        keys: [...new Map([...(parent?.keys ?? []), ...keys].map((key) => [key.handle, key])).values()],
        rule: definition.cache ?? parent?.rule ?? {},
        fallback: definition.fallback ?? parent?.fallback ?? '',
        assets: [...(parent?.assets ?? []), ...(definition.assets ?? [])],
        load: stepOver(parent?.load, definition.load, plugin.handle),
        head: stepOver(parent?.head, definition.head, plugin.handle),
        post: stepOver(parent?.post, definition.post, plugin.handle),
        below: stepOver(parent?.below, definition.below, plugin.handle),
      };
    },
    report,
  );
}
