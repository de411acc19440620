// What text, space and the other elements of prose are inside a formula.
import type { ProseRole } from '../../model/roles.js';
import { isPositive, tagOf, unseenTags } from '../element.js';
import { shownOf, type Element } from '../reader.js';
import type { Builder, Style } from './builder.js';
import { extentOf } from './delimiters.js';
import { differentialOf, spaceNameOf } from './differential.js';
import { textsAreLetters } from './old-letters.js';
import type { Piece } from './rows.js';
import { spaces } from './tree.js';
import type { Rule } from './rules.js';

const nothing: Rule = () => [];
const inside: Rule = (element, builder) => builder.pieces(shownOf(element));
const told: Rule = ({ resolved }, builder) => builder.text(resolved.text ?? '');
// An override has had its turn, and is not asked about a copy.
const asText: Rule = ({ data }, builder) => builder.text(builder.host.textOf({ ...data }));
const space: Rule = (_, builder) => builder.node({ kind: 'space', shows: false, isTyped: true });

/** Settings that are not given stay as they are. */
export function styledAs(given: Record<string, unknown>, element: Element, builder: Builder): Piece[] {
  const size = /^(display|inline|text|s?script|script-script)$/.test(String(given.size))
    ? given.size
    : undefined;
  const named = { ...given, size: size === 'text' ? 'inline' : size === 'script-script' ? 'sscript' : size };
  const style = Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined));
  return builder.under(style as Partial<Style>, () => builder.pieces(shownOf(element)));
}

const styled: Rule = (element, builder) => {
  const set = element.resolved.set ?? {};
  const isBold = /bold|black/.test(String(set['text.weight'])) || Number(set['text.weight']) >= 600;
  const font = isBold ? 'bold' : /italic|oblique/.test(String(set['text.style'])) ? 'italic' : undefined;
  const [variant, bold, italic, size] = ['variant', 'bold', 'italic', 'size'].map(
    (name) => set[`math.${name}`],
  );
  return styledAs({ variant, bold, italic, size, font, fill: set['text.fill'] }, element, builder);
};

const inFont =
  (font: Style['font']): Rule =>
  (element, builder) =>
    styledAs({ font }, element, builder);

const gap: Rule = (element, builder) => {
  const { amount, weak } = element.fields;
  const width = extentOf(amount);
  // A share of the line has no width in a formula.
  if (!width || width.percent !== 0) return isPositive(amount) ? space(element, builder) : [];
  const name = spaceNameOf(width.em);
  return builder.node({
    kind: 'gap',
    width: name ? { ...width, em: spaces[name] } : width,
    isWeak: weak === true,
  });
};

const body: Rule = (element, builder) => {
  const name = differentialOf(element);
  if (!name) return inside(element, builder);
  const [letter] = builder.under({ italic: false }, () => builder.glyphs(name[0]!));
  const thin = builder.node({ kind: 'gap', width: { percent: 0, em: spaces.thin, pt: 0 }, isWeak: true });
  return [thin, { ...letter!, class: 'unary' }];
};

const ruled =
  (side: 'over' | 'under'): Rule =>
  ({ fields }, builder) => {
    const base = builder.one(fields.body);
    return builder.node({ kind: 'ruled', base, side, class: base.class });
  };

// prettier-ignore
export const proseRules: Record<ProseRole, Rule> = {
  text: ({ fields: { func, text } }, builder) => {
    if (typeof text !== 'string') return builder.pieces(text);
    return func === 'symbol' ? builder.glyphs(text) : textsAreLetters(builder.rendering) ? builder.letterOrText(text) : builder.text(text);
  },
  body, styled, space, h: gap, linebreak: () => 'linebreak', parbreak: space, v: space,
  strong: inFont('bold'), emph: inFont('italic'), raw: inFont('mono'),
  overline: ruled('over'), underline: ruled('under'),
  box: ({ fields }, builder) => ({ ...builder.one(fields.body), class: undefined, isClassGiven: false, limits: 'never', isSpaced: true }),
  footnote: (element, builder) => (builder.notes.push(element), []),
  html: (element, builder) => (unseenTags.test(tagOf(element.fields)) ? [] : inside(element, builder)),
  nothing, generated: nothing, rule: nothing,
  unknown: inside, equation: inside, par: inside, link: inside, highlight: inside, smallcaps: inside, strike: inside,
  late: told, ref: told, cite: told, smartquote: asText, quote: asText, sub: asText, super: asText,
  title: asText, heading: asText, divider: asText, list: asText, enum: asText, terms: asText, item: asText, entry: asText,
  table: asText, section: asText, cell: asText, stack: asText, figure: asText, caption: asText, image: asText,
};
