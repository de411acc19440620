// What each element of mathematics is in the tree.
import { isRecord } from '../../base/plain-data.js';
import type { MathRole } from '../../model/roles.js';
import { ElementFault } from '../check.js';
import { countOf, listOf } from '../element.js';
import { entriesOf, type Element } from '../reader.js';
import { attached, cornerNames } from './attachments.js';
import type { Builder } from './builder.js';
import { delimitersOf, enclosed, extentOf, fitting } from './delimiters.js';
import { proseRules, styledAs } from './prose-rules.js';
import { cellsOf, spaced, type Piece } from './rows.js';
import {
  columnsOf,
  mathClasses,
  partSize,
  scriptSize,
  shownItemsOf,
  type Formula,
  type MathClass,
  type Node,
  type Size,
} from './tree.js';

export type Rule = (element: Element, builder: Builder) => Piece | Piece[];

const optional = (builder: Builder, content: unknown, size: Size): Formula | undefined =>
  content === undefined || content === null ? undefined : builder.one(content, size);

/** Whether a part would need parentheses beside a slash. `f(x)` does not. */
function isCompound(part: Formula): boolean {
  const items = shownItemsOf(part);
  const isCall = items.length === 2 && items[1]!.kind === 'fenced' && items[0]!.class !== 'vary';
  return part.kind === 'slashed' || (items.length !== 1 && !isCall);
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

const table: Rule = ({ data, fields, row }, builder) => {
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
  const node = builder.node({ kind: 'table', role, rows, ...ends, pair: [open, close], align, rules });
  // One cell with many alignment points makes each cell of its column as wide.
  const columns = columnsOf(node as Node<'table'>);
  const spare = builder.rendering.run.sparePositions;
  for (const cells of rows) cells.forEach((parts, x) => (spare.left -= columns[x]!.length - parts.length));
  if (spare.left >= 0) return node;
  throw new ElementFault('unsupported', data, 'expected fewer empty places beside the alignment points');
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

export const rules = { ...mathRules, ...proseRules };
