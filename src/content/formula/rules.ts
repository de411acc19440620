// What each role of element is inside a formula.
import { isRecord } from '../../base/plain-data.js';
import type { MathRole, ProseRole } from '../../model/roles.js';
import { ElementFault } from '../check.js';
import { countOf, isPositive, listOf, tagOf, unseenTags } from '../element.js';
import { entriesOf, shownOf, type Element } from '../reader.js';
import { attached, cornerNames } from './attachments.js';
import type { Builder, Style } from './builder.js';
import { delimitersOf, enclosed, extentOf, fitting } from './delimiters.js';
import { differentialOf, spaceNameOf } from './differential.js';
import { textsAreLetters } from './old-letters.js';
import { cellsOf, spaced, type Piece } from './rows.js';
// prettier-ignore
import {
  mathClasses, partSize, scriptSize, shownItemsOf, spaces, type Formula, type MathClass, type Node, type Size,
} from './tree.js';

type Rule = (element: Element, builder: Builder) => Piece | Piece[];

const nothing: Rule = () => [];
const inside: Rule = (element, builder) => builder.pieces(shownOf(element));
const told: Rule = ({ resolved }, builder) => builder.text(resolved.text ?? '');
// An override has had its turn, and is not asked about a copy.
const asText: Rule = ({ data }, builder) => builder.text(builder.host.textOf({ ...data }));
const space: Rule = (_, builder) => builder.node({ kind: 'space', shows: false, isTyped: true });

const optional = (builder: Builder, content: unknown, size: Size): Formula | undefined =>
  content === undefined || content === null ? undefined : builder.one(content, size);

/** Settings that are not given stay as they are. */
function styledAs(given: Record<string, unknown>, element: Element, builder: Builder): Piece[] {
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

/** Whether a part would need parentheses beside a slash. `f(x)` does not. */
function isCompound(part: Formula): boolean {
  const items = shownItemsOf(part);
  return (
    items.length > 1 && !(items.length === 2 && items[1]!.kind === 'fenced' && items[0]!.class !== 'vary')
  );
}

const fraction: Rule = ({ data, fields: { num, denom, style } }, builder) => {
  const { traits } = builder;
  if (style !== 'horizontal' && style !== 'skewed') {
    const size = partSize(traits.size);
    return builder.node({ kind: 'fraction', top: builder.one(num, size), bottom: builder.one(denom, size) });
  }
  // Typst puts back the parentheses of `(a + b)/2`, which the export lacks. A call has had none.
  const part = (content: unknown): Formula => {
    const node = builder.one(content);
    if (data.style === 'horizontal' || !isCompound(node)) return node;
    return enclosed([...builder.glyphs('('), node, ...builder.glyphs(')')], fitting, traits)[0] as Formula;
  };
  return builder.node({ kind: 'slashed', top: part(num), bottom: part(denom) });
};

/** An offset below zero counts from the end. */
const offsetsOf = (field: unknown, count: number): number[] =>
  listOf(field).map((offset) => (Number(offset) < 0 ? count + Number(offset) : Number(offset)));

const table: Rule = ({ fields, row }, builder) => {
  const role = row.role as Node<'table'>['role'];
  const given =
    role === 'mat' ? listOf(fields.rows).map(listOf) : listOf(fields.children).map((one) => [one]);
  const cell = (content: unknown): Formula[] =>
    cellsOf(spaced(builder.pieces(content).filter((piece) => piece !== 'linebreak')), builder.traits);
  const rows = builder.under({ size: partSize(builder.traits.size) }, () =>
    given.map((cells) => cells.map(cell)),
  );
  const [open, close] = delimitersOf(fields);
  const ends =
    role !== 'cases' ? { open, close } : fields.reverse === true ? { open: '', close } : { open, close: '' };
  const side = role === 'cases' ? 'left' : isRecord(fields.align) ? String(fields.align.horizontal) : '';
  const align = /^(left|start)$/.test(side) ? 'left' : /^(right|end)$/.test(side) ? 'right' : 'center';
  const { hline, vline } = isRecord(fields.augment)
    ? entriesOf(fields.augment)
    : { hline: null, vline: fields.augment };
  const rules = {
    horizontal: offsetsOf(hline, rows.length),
    vertical: offsetsOf(vline, rows[0]?.length ?? 0),
  };
  return builder.node({ kind: 'table', role, rows, ...ends, pair: [open, close], align, rules });
};

const maxPrimes = 1000;

const primes: Rule = ({ data }, builder) => {
  const count = countOf(data.count, 0) ?? 0;
  if (count <= maxPrimes) return builder.node({ kind: 'primes', count });
  throw new ElementFault('unsupported', data, `expected at most ${maxPrimes} primes, found ${count}`);
};

/** The marks that Unicode puts below a letter, and the braces that Typst does. */
const marksBelow =
  /^[\u0316-\u0319\u031c-\u0320\u0323-\u0326\u0329-\u0333\u0339-\u033c\u0347-\u0349\u034d\u034e\u0353-\u0356\u0359\u035a\u20e8\u20ec-\u20ef⏟⎵⏝⏡]/;

const accent: Rule = ({ fields }, builder) => {
  const [base, mark] = [builder.one(fields.base), typeof fields.accent === 'string' ? fields.accent : ''];
  return builder.node({ kind: 'accent', base, mark, isBelow: marksBelow.test(mark), class: base.class });
};

const spanned =
  (isBelow: boolean): Rule =>
  ({ fields, row }, builder) => {
    const base = builder.one(fields.body);
    const annotation = optional(builder, fields.annotation, scriptSize(builder.traits.size));
    const mark = row.mark!;
    return builder.node({
      kind: 'spanned',
      base,
      name: fields.func,
      mark,
      isBelow,
      annotation,
      class: base.class,
    });
  };

const ruled =
  (side: 'over' | 'under'): Rule =>
  ({ fields }, builder) => {
    const base = builder.one(fields.body);
    return builder.node({ kind: 'ruled', base, side, class: base.class });
  };

const classed: Rule = ({ fields }, builder) => {
  const name: MathClass = mathClasses.find((one) => one === fields.class) ?? 'normal';
  const limits = name === 'large' ? 'display' : name === 'relation' ? 'always' : 'never';
  const node = builder.one(fields.body);
  const sized = node.kind === 'glyph' ? { ...node, isEnlarged: name === 'large' } : node;
  return { ...sized, class: name, isClassGiven: true, limits };
};

const operator: Rule = ({ fields }, builder) => {
  // Up to 0.9 the name is a string. A text of one letter is a name too.
  const name = typeof fields.text === 'string' ? builder.text(fields.text)[0] : undefined;
  const limits = fields.limits === true ? 'display' : 'never';
  return { ...(name ?? builder.one(fields.text)), class: 'large', isClassGiven: true, limits };
};

const mathRules: Record<MathRole, Rule> = {
  'align-point': () => 'align-point',
  attach: ({ fields }, builder) => {
    const base = builder.one(fields.base);
    const size = scriptSize(builder.traits.size);
    const corners = cornerNames.map((name) => [name, optional(builder, fields[name], size)]);
    return attached(base, Object.fromEntries(corners), builder.traits);
  },
  limits: ({ fields }, builder) => ({
    ...builder.one(fields.body),
    limits: fields.inline === false ? 'display' : 'always',
  }),
  scripts: ({ fields }, builder) => ({ ...builder.one(fields.body), limits: 'never' }),
  stretch: ({ fields }, builder) => {
    const node = builder.one(fields.body);
    return node.kind === 'glyph' ? { ...node, stretch: extentOf(fields.size) ?? fitting } : node;
  },
  lr: ({ fields }, builder) =>
    enclosed(builder.pieces(fields.body), extentOf(fields.size) ?? fitting, builder.traits),
  mid: ({ fields }, builder) =>
    builder
      .pieces(fields.body)
      .map((piece) => (typeof piece === 'string' ? piece : { ...piece, class: 'relation', isMiddle: true })),
  binom: ({ fields }, builder) => {
    const part = (content: unknown): Formula => builder.one(content, partSize(builder.traits.size));
    return builder.node({
      kind: 'binomial',
      top: part(fields.upper),
      bottom: listOf(fields.lower).map(part),
    });
  },
  root: ({ fields }, builder) =>
    builder.node({
      kind: 'root',
      index: optional(builder, fields.index, 'sscript'),
      radicand: builder.one(fields.radicand),
    }),
  cancel: ({ fields: { body, cross, inverted } }, builder) => {
    const base = builder.one(body);
    const [rises, falls] = [cross === true || inverted !== true, cross === true || inverted === true];
    return builder.node({ kind: 'cancel', base, rises, falls, class: base.class });
  },
  'math-style': (element, builder) => {
    const { variant, bold, italic, size } = element.fields;
    return styledAs(
      { variant, bold, italic: typeof italic === 'boolean' ? italic : undefined, size },
      element,
      builder,
    );
  },
  frac: fraction,
  mat: table,
  vec: table,
  cases: table,
  class: classed,
  op: operator,
  over: spanned(false),
  under: spanned(true),
  accent,
  primes,
};

// prettier-ignore
const proseRules: Record<ProseRole, Rule> = {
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

export const rules = { ...mathRules, ...proseRules };
