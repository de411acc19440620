// The text of each reference, citation and context in the data, as one run saw it.
import { isDeepStrictEqual } from 'node:util';
import { marksOf } from '../../content/quotes.js';
import type { Settings } from '../../model/resolved.js';
import type { Resolution } from './ask.js';
import type { Cause } from './gaps.js';
import { once, wholeText } from './members.js';
import type { Place } from './places.js';
import { matchesIn, type Match } from './subjects.js';
import { hasText, type Findings } from './survey.js';
import { textsAlong } from './trail.js';

export type Told = { text: string; cause?: undefined } | { text?: undefined; cause: Cause };

/** The one text that all of these are. */
function agreed(texts: readonly (string | undefined)[], unread: Cause): Told {
  const [text] = texts;
  if (text === undefined || texts.includes(undefined)) return { cause: unread };
  return texts.every((other) => other === text) ? { text } : { cause: 'ambiguous' };
}

/** Plain text drops a space at either end, and straightens English quotes. A character that no text has stops both. */
function textInLine(content: unknown, settings: Settings): string | undefined {
  const marks = marksOf(settings).map((mark) => `\0${mark}`);
  const quotes = { single: marks.slice(0, 2), double: marks.slice(2) };
  const text = wholeText(['\0', content, '\0'], { ...settings, 'smartquote.quotes': quotes });
  return text?.replaceAll('\0', '').replace(/^\n|\n$/g, '');
}

/** A function that tells the text of content that is never shown, from where it was evaluated. */
function evaluations({ said, held = {}, subjects }: Findings): (match: Match) => Told {
  const texts = new Map<string, (string | undefined)[]>();
  const changing = new Set<number>();
  for (const answer of said) {
    if (!('held' in answer)) continue;
    if (answer.changes) changing.add(answer.held[0]);
    const key = String(answer.held);
    texts.set(key, [
      ...(texts.get(key) ?? []),
      answer.shows ? textInLine(answer.shows, answer.settings) : undefined,
    ]);
  }
  return ({ place, anchor }) => {
    const { role, held: key } = place.node!;
    const all = key === undefined ? [] : held[key]!;
    const holder = subjects[anchor ?? -1]?.holder;
    const own = all.filter(([number]) => (holder ? number === holder : number > 0));
    const found = (own.length > 0 ? own : all).flatMap((one) =>
      role === 'context' && changing.has(one[0]) ? undefined : (texts.get(String(one)) ?? undefined),
    );
    return agreed(found, 'unshown');
  };
}

/** By the index of each node that has a text, what the run tells of it. */
export function textsOf(root: Place, findings: Findings, { first, isOne }: Resolution): Map<number, Told> {
  const textAt = textsAlong(findings.trail!);
  const shownText = once((ids) =>
    agreed(
      ids.map((id) => textAt(findings.subjects[id]!.at!)),
      'unread',
    ),
  );
  const evaluatedText = evaluations(findings);
  const isMoved = !isDeepStrictEqual(first!.layout, findings.layout);
  const texts = new Map<number, Told>();
  for (const match of matchesIn(root, findings, isOne)) {
    const { place, subjects } = match;
    if (!place.node || !hasText(place.node.role)) continue;
    const { role, index } = place.node;
    const isStale =
      findings.isBehind || place.differs || (isMoved && (role === 'context' || role === 'page-ref'));
    texts.set(
      index,
      isStale ? { cause: 'changed' } : subjects.length > 0 ? shownText(subjects) : evaluatedText(match),
    );
  }
  return texts;
}
