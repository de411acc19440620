// A formula as the Typst source of what it shows. Unlike `toTypst`, it leaves out what `hide` and `metadata` hold.
import { newestRelease } from '../../grammar/releases.js';
import { ReprDataError } from '../base/errors.js';
import { isObject, isRecord } from '../base/plain-data.js';
import { listOf } from '../content/element.js';
import { isMade } from '../content/formula/builder.js';
import { differentialOf, spaceNameOf } from '../content/formula/differential.js';
import { textsAreLetters } from '../content/formula/old-letters.js';
import { spaces } from '../content/formula/tree.js';
import { textOf } from '../content/plain-text.js';
import { isElement, shownOf, type Element, type Fields } from '../content/reader.js';
import type { Rendering } from '../content/rendering.js';
import { mathSource } from '../source/to-typst.js';
import { rootOf, textOfMade } from './math-overrides.js';
import { textNode } from './nodes.js';

const text = (text: string): Fields => ({ func: 'text', text: text.replace(/\p{Cs}/gu, '\ufffd') });

const nothing: Fields = { func: 'sequence', children: [] };

const isBare = (part: Fields | undefined, func: string): boolean =>
  part?.func === func && part.label === undefined;

/** Of the spaces around a part that was left out, one stays. */
function sequence(parts: unknown): Fields {
  const elements = [parts]
    .flat(Infinity)
    .flatMap((part) => (typeof part === 'string' ? text(part) : isElement(part) ? part : []))
    .filter((part) => part !== nothing);
  const children = elements.filter(
    (part, at) => !isBare(part, 'space') || !isBare(elements[at - 1], 'space'),
  );
  return { func: 'sequence', children };
}

/** A space at either end would have to be written as code. */
function trimmed(content: Fields): Fields {
  if (!isBare(content, 'sequence')) return content;
  const children = [...listOf(content.children)] as Fields[];
  if (isBare(children.at(-1), 'space')) children.pop();
  if (isBare(children[0], 'space')) children.shift();
  return { func: 'sequence', children: children.length === 1 ? children.map(trimmed) : children };
}

const holdsContent = (field: unknown): boolean =>
  isElement(field) || (isObject(field) && Object.values(field).some(holdsContent));

/** The settings that no field of an element takes over. */
const isStyle = (name: string): boolean => /^(text|math)\.\w+$/.test(name);

class Copier {
  readonly notes: Element[] = [];
  /** What `render` gave for content, and the copy of that content. */
  private readonly rendered = new Map<unknown, unknown>();

  constructor(private readonly rendering: Rendering) {}

  /** Of an element that is open, the parts that show. */
  shown(element: Element): Fields {
    const { fields, row, resolved } = element;
    if (differentialOf(element)) return element.data;
    if (row.role === 'footnote') this.notes.push(element);
    if (row.role === 'nothing' || row.role === 'footnote') return nothing;
    if (resolved.text !== undefined) return text(resolved.text);
    if (row.role === 'unknown' || row.role === 'equation') return sequence(this.copy(shownOf(element)));
    if (isBare(fields, 'sequence') && fields.children) return sequence(this.copy(fields.children));
    // Before 0.15, `x'_1` stands in an attachment that attaches nothing.
    if (row.role === 'attach' && Object.keys(fields).length === 2) return sequence(this.copy(fields.base));
    const copy: Fields = { func: fields.func };
    for (const [key, field] of Object.entries(fields))
      if (row.shown.includes(key)) copy[key] = this.copy(field);
      else if (key !== 'resolved' && !holdsContent(field)) copy[key] = field;
    const settings = Object.entries(resolved.set ?? {}).filter(([name]) => isStyle(name));
    if (row.role === 'styled' && settings.length > 0) copy.resolved = { set: Object.fromEntries(settings) };
    // An export rounds the width of `thin`.
    const name = row.role === 'h' && isRecord(copy.amount) && spaceNameOf(Number(copy.amount.em));
    if (name) copy.amount = { ...(copy.amount as object), em: spaces[name], repr: undefined };
    return copy;
  }

  private copy(part: unknown): unknown {
    if (Array.isArray(part)) return part.map((item) => this.copy(item));
    if (!isRecord(part)) return part;
    const { rendering } = this;
    const element = rendering.read(part);
    if (!element) return this.rendered.get(part) ?? (isMade(part, rendering) ? text(textOfMade(part)) : part);
    const render = (content: unknown): unknown => {
      const copy = sequence(this.copy(content));
      const root = rootOf([textNode(textOf(copy))]);
      this.rendered.set(root, copy);
      return root;
    };
    return (
      rendering.overrides?.replace(element.data, render, (replacement) => sequence(this.copy(replacement))) ??
      rendering.inside(element, () => this.shown(element))
    );
  }
}

/** What stands between the dollars, for an element that `rendering` has opened, and the footnotes in it. */
export function sourceOf(element: Element, rendering: Rendering): [source: string, notes: Element[]] {
  const copier = new Copier(rendering);
  const { number } = element.resolved;
  const quad = { func: 'h', amount: { type: 'length', pt: 0, em: 1 } };
  const tag = number === undefined ? [] : [{ func: 'space' }, quad, { func: 'space' }, number];
  const body = sequence([trimmed(copier.shown(element)), tag]);
  const typst = textsAreLetters(rendering) ? undefined : newestRelease;
  const write = (body: Fields): string =>
    mathSource({ func: 'equation', body }, { lost: 'body', typst }).trim();
  try {
    return [write(body), copier.notes];
  } catch (error) {
    // A misfit has no source, and must not cost the whole text.
    if (!(error instanceof ReprDataError) || error.code === 'unsupported') throw error;
    rendering.lose('format', element, {
      description: 'the form of a formula that has no source',
      hint: error.message,
    });
    return [write(text(textOf(body))), copier.notes];
  }
}
