// Finds where parsed YAML can be cut so that a parser can start afresh: before a document, or before any entry of a
// block collection but its first. A few made-up lines then reopen the collections around that entry.
import { COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE, type Event } from 'js-yaml';

export interface Reopening {
  text: string;
  /** How many events the parser gives before the first one that is not made up. */
  events: number;
}

export interface Cut {
  /** The first event after the cut, and the start of its line. */
  event: number;
  offset: number;
  reopening: Reopening;
}

export const nothingOpen: Reopening = { text: '', events: 0 };

/** An offset on the first line of a node, or -1 for an empty one. */
export function startOf(event: Event): number {
  if (event.type === EVENT_ID.SEQUENCE || event.type === EVENT_ID.MAPPING) return event.start;
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart;
  if (event.type !== EVENT_ID.SCALAR) return -1;
  const isBlock = event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK;
  return isBlock ? event.valueStart - 1 : event.valueStart;
}

const lineStartOf = (source: string, offset: number): number =>
  offset === 0 ? 0 : source.lastIndexOf('\n', offset - 1) + 1;

const marginOf = (source: string, collection: Event): string =>
  ' '.repeat(startOf(collection) - lineStartOf(source, startOf(collection)));

/** For each event, the one that opened the collection around it, and how many siblings come before it. */
function familyOf(events: readonly Event[]): { parents: Int32Array; ranks: Int32Array } {
  const [parents, ranks, sizes] = [0, 1, 2].map(() => new Int32Array(events.length));
  let open = -1;
  for (const [index, { type }] of events.entries()) {
    parents![index] = open;
    if (type === EVENT_ID.POP) open = parents![open]!;
    else {
      if (open >= 0) ranks![index] = sizes![open]!++;
      if (type !== EVENT_ID.SCALAR && type !== EVENT_ID.ALIAS) open = index;
    }
  }
  return { parents: parents!, ranks: ranks! };
}

/** The start of the line that begins a document or an entry, or 0 if that cannot be told. */
function cutOffset(
  source: string,
  event: Event,
  after: Event,
  parent: Event | undefined,
  rank: number,
): number {
  const start = startOf(event.type === EVENT_ID.DOCUMENT ? after : event);
  if (start < 0) return 0;
  if (event.type === EVENT_ID.DOCUMENT) {
    const line = source.lastIndexOf(event.explicitStart ? '\n---' : '\n...', start - 2) + 1;
    return event.directives.length === 0 && /^.{3}\s/.test(source.slice(line, line + 4)) ? line : 0;
  }
  if (rank === 0 || !parent || !('start' in parent) || parent.style !== COLLECTION_STYLE.BLOCK) return 0;
  const margin = marginOf(source, parent);
  if (parent.type === EVENT_ID.SEQUENCE) return source.lastIndexOf(`\n${margin}-`, start - 2) + 1;
  const line = lineStartOf(source, start);
  return rank % 2 === 0 && source[line + margin.length] !== ' ' && source.startsWith(margin, line) ? line : 0;
}

/** The last cut among these events. */
export function lastCut(source: string, events: readonly Event[]): Cut | undefined {
  const { parents, ranks } = familyOf(events);
  for (let event = events.length - 2; event > 0; event--) {
    const parent = parents[event]!;
    const offset = cutOffset(source, events[event]!, events[event + 1]!, events[parent], ranks[event]!);
    if (offset === 0) continue;
    if (parent < 0) return { event, offset, reopening: nothingOpen };

    // The document and the entry's own collection open by themselves.
    const reopening = { text: '', events: 2 };
    for (let outer = parents[parent]!; parents[outer]! >= 0; outer = parents[outer]!) {
      const isMapping = events[outer]!.type === EVENT_ID.MAPPING;
      reopening.text = `${marginOf(source, events[outer]!)}${isMapping ? 'k:' : '-'}\n${reopening.text}`;
      reopening.events += isMapping ? 2 : 1;
    }
    return { event, offset, reopening };
  }
  return undefined;
}
