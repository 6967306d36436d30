import { COLLECTION_STYLE, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import { skipGap } from './brackets.ts';
import type { Entry, Node } from './syntax.ts';

/** It starts after its anchor and tag. An `empty` one starts and ends there. */
export interface YamlNode extends Node {
  style: 'empty' | 'plain' | 'quoted' | 'text block' | 'flow' | 'block';
  entries?: YamlEntry[];
}

export interface YamlEntry extends Entry {
  /** Just after the `:` or `-`. */
  lead: number;
  value: YamlNode;
}

type Events = ReturnType<typeof parseEvents>;

/** A build also takes a closing bracket that is not indented. The parser sees it indented, and the offsets are put right. */
function eventsOf(source: string): { events: Events; padded: string; unpad: (offset: number) => number } {
  const pads: number[] = [];
  for (let padded = source; ; ) {
    try {
      const unpad = (offset: number): number => offset - 2 * pads.filter((pad) => pad < offset).length;
      return { events: parseEvents(padded, {}), padded, unpad };
    } catch (error) {
      const at = error instanceof YAMLException && error.reason === 'deficient indentation' && error.mark?.position;
      if (!at || !/[\]}]/.test(padded.charAt(at))) throw error;
      padded = `${padded.slice(0, at)}  ${padded.slice(at)}`;
      pads.push(at);
    }
  }
}

/** Where each value of valid YAML is written. Undefined if it has none. */
export function locateYaml(source: string): YamlNode | undefined {
  const { events, padded, unpad } = eventsOf(source);
  let next = 1;

  /** Past the `sign` that follows `at`, if one does. */
  function past(sign: string, at: number): number {
    const found = skipGap(source, at);
    return source[found] === sign ? found + 1 : at;
  }

  function entryAt(from: number, index: number, isList: boolean, isFlow: boolean): YamlEntry {
    const start = skipGap(source, from);
    if (isList) {
      const lead = isFlow ? start : start + 1;
      return { start, key: index, lead, value: nodeAfter(lead) };
    }
    const event = events[next];
    const lead = past(':', nodeAfter(start).end);
    return {
      start,
      key: event?.type === EVENT_ID.SCALAR ? getScalarValue(padded, event) : '',
      lead,
      value: nodeAfter(lead),
    };
  }

  function nodeAfter(lead: number): YamlNode {
    const event = events[next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT)
      return { start: lead, end: lead, style: 'empty' };
    if (event.type === EVENT_ID.ALIAS)
      return { start: unpad(event.anchorStart) - 1, end: unpad(event.anchorEnd), style: 'plain' };

    const from = Math.max(lead, unpad(event.anchorEnd), unpad(event.tagEnd));
    if (event.type === EVENT_ID.SCALAR) {
      const [start, end] = [unpad(event.valueStart), unpad(event.valueEnd)];
      if (start < 0) return { start: from, end: from, style: 'empty' };
      if (event.style === SCALAR_STYLE.PLAIN) return { start, end, style: 'plain' };
      if (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED)
        return { start: start - 1, end: end + 1, style: 'quoted' };
      return {
        start: skipGap(source, from),
        end: source.slice(0, end).replace(/\n\s*$/, '').length,
        style: 'text block',
      };
    }

    const isFlow = event.style === COLLECTION_STYLE.FLOW;
    const start = unpad(event.start);
    // A lone pair in a flow list is a map without braces.
    const hasBrackets = isFlow && /[[{]/.test(source.charAt(start));
    const entries: YamlEntry[] = [];
    let at = hasBrackets ? start + 1 : start;
    while (next < events.length && events[next]?.type !== EVENT_ID.POP) {
      const entry = entryAt(at, entries.length, event.type === EVENT_ID.SEQUENCE, isFlow);
      entries.push(entry);
      at = hasBrackets ? past(',', entry.value.end) : entry.value.end;
    }
    next++;
    return { start, end: hasBrackets ? skipGap(source, at) + 1 : at, style: isFlow ? 'flow' : 'block', entries };
  }

  const root = nodeAfter(0);
  return root.entries ? root : undefined;
}
