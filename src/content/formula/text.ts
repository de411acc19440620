// A formula as one line of plain text. It never runs two things together that would then mean a third.
import { joined } from '../element.js';
import type { Element } from '../reader.js';
import type { Rendering } from '../rendering.js';
import { boundary, space } from '../text-readings.js';
import { Builder } from './builder.js';
import { itemsOf, printWith, type Formula, type Kind, type Printers } from './tree.js';

/** The strings and gaps that a formula reads as. */
export const readingOf = (node: Formula | undefined): unknown => {
  const reading = node && printWith(printers, node);
  return node?.isClassGiven && node.class === 'large' ? [boundary, reading, boundary] : reading;
};

/** A part in parentheses if it has several pieces, or is one of the `compounds`. */
function operand(
  node: Formula,
  compounds: readonly Kind[] = ['row', 'fraction', 'slashed', 'scripts'],
): unknown {
  const isOpen = node.kind === 'lines' || (node.kind === 'fenced' && !node.open && !node.close);
  const isCompound =
    isOpen ||
    compounds.includes(node.kind) ||
    ('plain' in node && !node.isClassGiven && /.[ +−/-]/.test(node.plain));
  return isCompound ? ['(', readingOf(node), ')'] : readingOf(node);
}

const script = (mark: string, node: Formula | undefined): unknown =>
  node && (node.kind === 'primes' ? readingOf(node) : [mark, operand(node), boundary]);

const list = (nodes: (Formula | undefined)[]): unknown => joined(nodes.filter(Boolean).map(readingOf), ', ');

/** A mark that plain text cannot draw is written as Typst's call. */
const call = (name: string, ...parts: (Formula | undefined)[]): unknown => [
  boundary,
  `${name}(`,
  list(parts),
  ')',
];

const cells = (parts: Formula[]): unknown => joined(parts.map(readingOf), boundary);

function fraction({ top, bottom }: { top: Formula; bottom: Formula }): unknown {
  const [above, below] = [top, bottom].map((part) => operand(part, ['row', 'fraction', 'slashed']));
  return [boundary, above, '/', below, boundary];
}

const printers: Printers<unknown> = {
  glyph: ({ plain }) => plain,
  number: ({ plain }) => plain,
  text: ({ plain }) => plain,
  primes: ({ count }) => '′'.repeat(count),
  space: ({ isTyped }) => (isTyped ? space : boundary),
  gap: ({ width }) => (width.em > 0 || width.pt > 0) && space,
  row: ({ items }) => items.map(readingOf),
  lines: ({ lines }) => joined(lines.map(cells), '\n'),
  fenced: ({ open, body, close }) => [open, body, close].map(readingOf),
  fraction,
  slashed: fraction,
  binomial: ({ top, bottom }) => call('binom', top, ...bottom),
  root: ({ index, radicand }) => (index ? call('root', index, radicand) : ['√', operand(radicand), boundary]),
  scripts: ({ base, given: { t, b, tl, bl, tr, br } }) => {
    // `f(x)^2` and `n!^2` read right as they are.
    const isLoose = itemsOf(base).some(
      (item) => item.kind === 'space' || /^(binary|relation)$/.test(item.class ?? ''),
    );
    const stem = operand(base, [
      'fraction',
      'slashed',
      'root',
      'scripts',
      ...(isLoose ? (['row'] as const) : []),
    ]);
    const right = [stem, script('^', tr), script('_', br), script('_', b), script('^', t)];
    return (tl ?? bl) ? ['(', script('_', bl), script('^', tl), right, ')'] : right;
  },
  accent: ({ base, mark }) => [operand(base), mark],
  spanned: ({ name, base, annotation }) => call(name, base, annotation),
  ruled: ({ side, base }) => call(`${side}line`, base),
  cancel: ({ base }) => call('cancel', base),
  table: ({ role, rows, pair: [open, close] }) => {
    const lines = rows.map((row) => joined(row.map(cells), ', '));
    return [open, joined(lines, role === 'vec' ? ', ' : '; '), close];
  },
  foreign: () => undefined,
};

/**
 * The reading of an equation, or of an element of mathematics outside one, with its number. It asks for the
 * element's override, and opens it. `read` makes text of content and of readings.
 */
export function formulaReading(
  element: Element,
  rendering: Rendering,
  read: (parts: unknown) => string,
): unknown {
  const builder = new Builder(element, rendering, {
    textOf: read,
    render: (formula) => read(readingOf(formula)),
  });
  const { number } = element.resolved;
  return [readingOf(builder.one(element.data)), number && [space, number]];
}
