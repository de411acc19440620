// Random sentences of the formal grammar, with the choices left to fast-check.
import fc, { type Arbitrary } from 'fast-check';
import { literals } from '../../../grammar/formal/literals.js';
import type { Part, Production } from '../../../grammar/formal/notation.js';
import { BREAK } from '../../../grammar/formal/terminals.js';

const amounts = ['0', '1', '50', '100', '360', '2.5', '-1', '−1', '-0', '20.0', 'inf', '-float.inf * 1'];
const measures = (unit: string): string[] => amounts.map((amount) => amount + unit);

/** Tokens of each kind, the common ones repeated. None ends early or runs on, wherever it stands. */
export const samples: Record<string, readonly string[]> = {
  NATURAL: ['0', '1', '2', '12', '255', '007'],
  INTEGER: ['1', '2', '3', '12', '2024', '-1', '−1'],
  NUMBER: ['0', '0.1', '-0.125', '−0', 'inf', 'NaN', 'float.nan', '-float.inf'],
  FLOAT: ['1', '2.0', '-0.0', '1e21', '1e-7', '−2', '0.5', '9223372036854775807', 'inf', 'float.nan'],
  POINTS: measures('pt'),
  EMS: [...measures('em'), '0.125em'],
  RATIO: [...measures('%'), '0%', '100%', 'NaN%'],
  ANGLE: [...measures('deg'), '90deg', 'NaNdeg'],
  FRACTION: [...measures('fr'), 'NaNfr'],
  STRING: [
    '""',
    '"a"',
    '"/a"',
    '"1.50"',
    '"a b"',
    '"α"',
    '"\\n"',
    '"\\u{a0}"',
    '"), [<"',
    '"round"',
    '"apa"',
  ],
  HEX: ['"#ff4136"', '"#01020304"'],
  STYLE_NAME: ['"apa"', '"ieee"'],
  IDENTIFIER: ['f', 'é-1', 'heading', 'inf', 'NaNdeg', 'none', 'left'],
  ELEMENT: ['heading', 'page', 'path', 'symbol', 'bibliography', 'text', 'h'],
  TYPE_WORD: ['int', 'integer', 'float', 'color', 'relative', 'plugin', 'label', 'pattern', 'type'],
  OTHER_NAME: ['f', '_', 'é-1', 'infinite', 'rgb', 'or', 'NaNpt', '__proto__'],
  ELEMENT_CALL: ['strong(', 'linebreak(', 'path(', 'layout('],
  ITEM_NAME: ['a: ', 'b: ', 'a b: ', '"a b": ', '"1": ', 'cap: ', 'thickness: ', 'func: ', ': '],
  FIELD_NAME: ['body: ', 'child: ', 'children: ', 'level: ', 'func: ', 'text: ', '__proto__: '],
  LABEL: ['<a>', '<a.b:c>', '<a b>', '<>', '<module>', '<module calc>'],
  MODULE: ['<module>', '<module calc>'],
  TEXT: ['[a]', '[ ]', '[]', '[a b]', '["]', '[]]', '[a\n  b]'],
  BARE_SYMBOL: ['→', '-', '.', ']', '%', '😀'],
  OPAQUE: ['[a]'],
  BREAK: ['\n  '],
  COMMA: [', ', ', ', ', ', ', ', ', ', ',\n  '],
  CLOSE: [')', ')', ')', ')', ')', ',)', ',\n)', '\n)'],
};

/** How many tokens the shortest sentence of a part has, not counting those that recurse. */
function shortest(part: Part, above: Production[] = []): number {
  if (typeof part === 'string') return 1;
  if (Array.isArray(part)) return part.reduce((sum: number, one) => sum + shortest(one, above), 0);
  if (part.kind === 'production')
    return above.includes(part) ? Infinity : shortest(part.body(), [...above, part]);
  if (part.kind === 'choice') return Math.min(...part.alternatives.map((one) => shortest(one, above)));
  return part.kind === 'terminal' ? 1 : 0;
}

const bodies = new Map<Production, Part>();
const quickest = new Map<Part, Part>();

/** Once the choices run out, it takes the shortest way to an end. */
function write(part: Part, choices: number[]): string {
  if (typeof part === 'string') return part;
  if (Array.isArray(part)) return part.map((one) => write(one, choices)).join('');
  if (part.kind === 'production') {
    if (!bodies.has(part)) bodies.set(part, part.body());
    return write(bodies.get(part)!, choices);
  }
  const drawn = choices.pop();
  const pick = <T>(options: readonly T[]): T => options[(drawn ?? 0) % options.length]!;
  if (part.kind === 'terminal') return pick(samples[part.name]!);
  if (part.kind === 'choice') {
    if (drawn !== undefined) return write(pick(part.alternatives), choices);
    if (!quickest.has(part))
      quickest.set(part, part.alternatives.toSorted((one, other) => shortest(one) - shortest(other))[0]!);
    return write(quickest.get(part)!, choices);
  }
  const isBreak = Array.isArray(part.part) && part.part[0] === BREAK;
  const times = isBreak
    ? pick([0, 0, 0, 0, 0, 1])
    : pick(part.kind === 'optional' ? [0, 1] : [0, 0, 1, 1, 2]);
  return Array.from({ length: times }, () => write(part.part, choices)).join('');
}

export const sentenceOf = (start: Production): Arbitrary<string> =>
  fc
    .noBias(fc.array(fc.nat(9999), { minLength: 8, maxLength: 80, size: 'max' }))
    .map((choices) => write(start, [...choices]));

/** A few tokens in any order, in each place where unescaped text makes it hard to tell where a token ends. */
export function jumble(): Arbitrary<string> {
  const piece = fc.oneof(
    {
      arbitrary: fc.constantFrom(...'()[]<>"\\:,.- \na1', ', ', ': ', '..', '\n  ', '[a]', '<a>', '\r'),
      weight: 6,
    },
    fc.constantFrom(...Object.values(samples).flat()),
    fc.constantFrom(...literals()),
  );
  // prettier-ignore
  const frames = [
    '@', '(@)', 'arguments(@)', 'arguments(\n  @\n)', 'arguments([@])', 'arguments(<@>)', 'arguments("@")',
    'arguments(symbol(@))', 'arguments(sequence(@))', '([([a], @)])', '(styled(child: @, ..))', 'arguments((@))',
    'state("a", @)', 'state("a", (b: [@]))', 'heading.where(a: @)', 'counter(@)', 'or(<@>)', '<@>', '<a>.before(@)',
  ];
  return fc
    .noBias(fc.tuple(fc.constantFrom(...frames), fc.array(piece, { minLength: 1, maxLength: 5 })))
    .map(([frame, pieces]) => frame.replace('@', () => pieces.join('')));
}
