// What each role reads as in plain text. A reading never runs two things together that would then mean a third.
import type { ProseRole } from '../model/roles.js';
import { isPositive, joined, listOf, stackedOf, tagOf, unseenTags } from './element.js';
import { Enumeration } from './numbering.js';
import { englishMarks, marksAround, marksOf, type Marks, type Quoter } from './quotes.js';
import { readElement, shownOf, type Element } from './reader.js';
import type { Rendering } from './rendering.js';
import { captionPrefix } from './shown.js';

/** White space from markup. It vanishes at either end of the text, and of a run only the widest is written. */
export class Gap {
  constructor(
    readonly width: number,
    readonly text: string,
  ) {}
}

/** A space only before a letter or a digit, which would otherwise extend what came before: `x^2 y`. */
export const boundary = new Gap(1, ' ');
export const space = new Gap(2, ' ');
export const line = new Gap(3, '\n');
export const paragraph = new Gap(4, '\n\n');

/** What a reading can know and change at its place in the text. */
export interface Setting {
  readonly rendering: Rendering;
  /** The piece of text that was written last. */
  readonly previous: string;
  readonly quoter: Quoter;
  /** How many `quote` elements with quotation marks are open. */
  quotations: number;
  /** The numbered list that the next item would go on with, and the numbers of the items around that list. */
  enumeration: Enumeration | undefined;
  numbers: readonly number[];
}

/** Gives strings, gaps, content, functions to call on the way, and arrays of these. The rest reads as nothing. */
export type Reading = (element: Element, setting: Setting) => unknown;

/** The element inside any wrappers that only change its look. */
function coreOf(part: unknown): Element | undefined {
  let element = readElement(part);
  while (element && ['styled', 'math-style', 'equation', 'strong', 'emph'].includes(element.row.role))
    element = readElement(element.fields[element.row.shown[0]!]);
  return element;
}

function ownTextOf(part: unknown): string {
  const text = typeof part === 'string' ? part : coreOf(part)?.fields.text;
  return typeof text === 'string' ? text : '';
}

function script(mark: string, body: unknown): unknown {
  const isCompound =
    /^(sequence|frac|attach)$/.test(coreOf(body)?.fields.func ?? '') || /.[ +−/-]/.test(ownTextOf(body));
  return [mark, isCompound ? ['(', body, ')'] : body, boundary];
}

/** `1st` and `Name®` read right without a mark. */
const superscript: Reading = ({ fields: { body } }) =>
  /^(st|nd|rd|th|[®™©*†‡])$/.test(ownTextOf(body)) ? body : script('^', body);

/** So does `H2O`. */
const subscript: Reading = ({ fields: { body } }, { previous }) =>
  /[\p{L})]$/u.test(previous.slice(-2)) && /^\d+$/.test(ownTextOf(body)) ? body : script('_', body);

/** Plain text keeps straight quotes, unless the language or the document asks for others than English has. */
const ownMarks = (marks: Marks): Marks | undefined =>
  marks.join() === englishMarks.join() ? undefined : marks;

const smartquote: Reading = ({ fields }, { rendering, quoter }) => {
  const marks = fields.enabled === false ? undefined : ownMarks(marksOf(rendering.settings, fields));
  const isDouble = fields.double !== false;
  return marks ? quoter.quote(isDouble, marks) : isDouble ? '"' : "'";
};

const quote: Reading = ({ fields: { body, block, quotes, attribution } }, setting) => {
  const source = block === true && readElement(attribution) && [line, '—', space, attribution];
  if (!(typeof quotes === 'boolean' ? quotes : block !== true)) return [body, source];
  const marks = ownMarks(marksOf(setting.rendering.settings));
  const [open, close] = marks ? marksAround(marks, setting.quotations) : '""';
  setting.quotations++;
  return [open, body, close, () => setting.quotations--, source];
};

const item: Reading = (element, setting) => {
  const { body, term, description } = element.fields;
  if (element.resolved.kind !== 'enum') return body ?? [term, ':', space, description];
  const outer = setting.numbers;
  const list = setting.enumeration ?? new Enumeration(setting.rendering.settings, outer);
  const { numbers, marker = element.resolved.number } = list.add(element);
  if (marker === undefined) setting.rendering.lose('numbering', element);
  setting.numbers = numbers;
  const goOn = (): Setting => Object.assign(setting, { enumeration: list, numbers: outer });
  return [marker ?? `${numbers.at(-1)}.`, space, body, goOn];
};

const lines: Reading = ({ fields }) => joined(fields.children, line);

const enumeration: Reading = (element, setting) => {
  setting.enumeration = new Enumeration(setting.rendering.settings, setting.numbers, element);
  return [lines(element, setting), () => (setting.enumeration = undefined)];
};

const figure: Reading = ({ fields: { body, caption } }) => [body, line, caption];

const caption: Reading = (element, { rendering }) => [
  captionPrefix(element, rendering.around('figure'), rendering.settings),
  element.fields.body,
];

const html: Reading = (element, setting) => {
  const { body } = element.fields;
  const tag = tagOf(element.fields);
  if (tag === 'br') return '\n';
  if (tag === 'sup') return superscript(element, setting);
  if (tag === 'sub') return subscript(element, setting);
  if (tag === 'p') return [paragraph, body, paragraph];
  if (/^(td|th|option)$/.test(tag)) return [space, body, space];
  return unseenTags.test(tag) ? undefined : body;
};

const nothing: Reading = () => undefined;
const told: Reading = ({ resolved }) => resolved.text;
const cells: Reading = ({ fields }) => joined(listOf(fields.children), space);

/** `isBlock` says which elements get lines of their own. A formula is read as a whole, by its tree. */
// prettier-ignore
export const readings: Record<Exclude<ProseRole, 'equation'>, Reading> = {
  body: shownOf, unknown: shownOf, styled: shownOf, text: shownOf, raw: shownOf, link: shownOf, box: shownOf,
  strong: shownOf, emph: shownOf, strike: shownOf, highlight: shownOf, smallcaps: shownOf,
  underline: shownOf, overline: shownOf, title: shownOf, cell: shownOf,
  nothing, generated: nothing, rule: nothing, divider: nothing, image: nothing, footnote: nothing,
  late: told, ref: told, cite: told,

  space: () => space,
  h: ({ fields }) => isPositive(fields.amount) && space,
  v: () => line,
  linebreak: () => '\n',
  parbreak: () => paragraph,
  par: (element) => [paragraph, shownOf(element), paragraph],
  smartquote, quote, super: superscript, sub: subscript, html,

  heading: ({ fields, resolved }) => [resolved.number, space, fields.body],
  figure, caption,
  list: lines, enum: enumeration, terms: lines, item,
  stack: ({ fields }) => joined(stackedOf(fields), line),
  table: cells, section: cells,
  entry: ({ fields: { body, note, element } }) => body ?? note ?? element,
};
