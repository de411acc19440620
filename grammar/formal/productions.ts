// The syntax of every string that Typst 0.7 to 0.15 writes for a value. It has no gates: the next two tokens
// decide every choice. So where two forms print alike, `value` names only the wider, and the narrower is reached
// from its type's start.
import { dateRanges, secondsPer, timeRanges } from '../calendar.js';
import { channelSpaces, colorSpaceNames, colorSpaces, type ColorSpaceRow } from '../forms/color-spaces.js';
import { defaultSpace, printedDirections } from '../forms/gradient.js';
import { strokeMembers, unsetStroke } from '../forms/stroke.js';
import { closureText, typePhrases } from '../forms/word.js';
import {
  directions,
  horizontalAlignments,
  lineCaps,
  lineJoins,
  relativeTargets,
  verticalAlignments,
  type Goal,
} from '../names.js';
import {
  choice,
  joined,
  optional,
  production,
  repeated,
  role,
  separated,
  type Part,
  type Production,
} from './notation.js';
import * as token from './terminals.js';

const { ANGLE, BREAK, CLOSE, COMMA, EMS, INTEGER, NATURAL, POINTS, RATIO, STRING } = token;

const strings = (words: readonly string[]): Part => choice(...words.map((word) => `"${word}"`));
/** What follows the opening parenthesis of a list that Typst may wrap. */
const wrapped = (inside: Part): Part => [optional(BREAK), inside, CLOSE];
const listOf = (item: Part): Part => wrapped(separated(item, COMMA));
const orEmpty = (list: Part): Part => choice(')', list);

/** Productions for one or more of these members, in order: each starts at its own member or a later one. */
function inOrder(members: [name: string, body: () => Part][], gap: Part): Production[] {
  const chain = members.map(([name, body], index): Production => {
    const later = (): Production | undefined => chain[index + 1];
    const remark = index < members.length - 1 ? `The members from \`${name}\` on.` : 'The last member.';
    return production(`from-${name}`, remark, () => {
      const rest = later();
      return rest ? choice([body(), optional(gap, rest)], rest) : body();
    });
  });
  return chain;
}

// Values

const value = production(
  'value',
  'A whole exported string. A long stroke is also well formed as `arguments`, and a module as a label.',
  () => choice(commonValue, bytes, token.STYLE_NAME, args),
  'a value',
);

const commonValue: Production = production(
  'common-value',
  'What prints alike on its own and inside another value.',
  () =>
    choice(
      ...[lengthOrStroke, ratioOrRelative, angle, fraction],
      ...[processColor, [spot, optional(tint)], gradient, tiling],
      ...[auto, 'none', alignment, direction, typeName, closureText],
      ...[datetime, duration, version, decimal, path, styles, plugin, selector, counter, state],
    ),
);

// Dimensions

const length = production(
  'length',
  '`1pt + -1em`, `28.35pt`, `2em`',
  () => choice([POINTS, optional(' + ', EMS)], EMS),
  'a length',
);
const ratio = production('ratio', '`33.33%`', () => RATIO, 'a ratio');
const ratioOrRelative = production('ratio-or-relative', '`50%`, `50% + 1pt + 2em`', () => [
  ratio,
  optional(' + ', length),
]);
const relative = production(
  'relative',
  '`50% + 1pt`; to 0.11 also either side alone.',
  () => choice(ratioOrRelative, length),
  'a relative length',
);
const angle = production('angle', '`90deg`', () => ANGLE, 'an angle');
const fraction = production('fraction', '`1fr`', () => token.FRACTION, 'a fraction');

// Colours

const channelTokens = { percent: RATIO, hue: ANGLE, component: token.NUMBER };

function channels({ channels, alpha }: ColorSpaceRow): Part {
  const named = Object.entries(channels).map(([name, kind]) => role(name, channelTokens[kind]));
  return [joined(named), alpha ? optional(', ', role('alpha', RATIO)) : []];
}

const rgb = production('rgb', '`rgb("#ff4136")`. The four ratios are how 0.9 misprints `cmyk`.', () => [
  'rgb(',
  choice(token.HEX, channels(colorSpaces.cmyk)),
  ')',
]);

const channelColors = channelSpaces.map((space) => {
  const row: ColorSpaceRow = colorSpaces[space];
  const hasByte = space === 'luma';
  const remark = `A colour in the space \`${space}\`.${hasByte ? ' To 0.8 it is one byte: `luma(128)`.' : ''}`;
  return production(space, remark, () => [
    `${row.call}(`,
    hasByte ? choice(channels(row), NATURAL) : channels(row),
    ')',
  ]);
});

const processColor = production(
  'process-color',
  'Any colour but a spot colour.',
  () => choice(rgb, ...channelColors),
  'a colour',
);
const spot = production(
  'spot',
  '`color.spot("PANTONE 123", rgb("#ff4136"))`',
  () => ['color.spot(', choice(STRING, 'none'), ', ', processColor, ')'],
  'a spot colorant',
);
const tint = production('tint', '`.tint(50%)`', () => ['.tint(', role('tint', RATIO), ')']);
const color = production('color', 'Any colour.', () => choice(processColor, [spot, tint]), 'a colour');

// Gradients and tilings

const option = (name: string, setting: Part): Part => optional(`${name}: `, setting, ', ');
const point = production('point', '`(10%, 20%)`', () => ['(', role('x', RATIO), ', ', role('y', RATIO), ')']);
const colorSpace = production(
  'color-space',
  `\`rgb\`. The default, \`${defaultSpace}\`, never prints.`,
  () => choice(...colorSpaceNames.filter((name) => name !== defaultSpace), spot),
  'a colour space',
);
const stop = production(
  'stop',
  '`(rgb("#ff4136"), 50%)`',
  () => ['(', color, ', ', role('offset', RATIO), ')'],
  'a stop',
);
const conicStop = production(
  'conic-stop',
  '`(rgb("#ff4136"), 180deg)`',
  () => ['(', color, ', ', role('offset', ANGLE), ')'],
  'a stop',
);
const ending = (each: Part): Part => [
  option('space', colorSpace),
  option('relative', strings(relativeTargets)),
  separated(each),
  ')',
];

const linearGradient = production(
  'linear-gradient',
  '`gradient.linear(angle: 45deg, (luma(0%), 0%), (luma(100%), 100%))`',
  () => [
    'gradient.linear(',
    optional(choice(['dir: ', choice(...Object.keys(printedDirections))], ['angle: ', ANGLE]), ', '),
    ending(stop),
  ],
);
const radialGradient = production(
  'radial-gradient',
  '`gradient.radial(radius: 60%, (luma(0%), 0%), (luma(100%), 100%))`',
  () => [
    'gradient.radial(',
    [option('center', point), option('radius', RATIO)],
    [option('focal-center', point), option('focal-radius', RATIO)],
    ending(stop),
  ],
);
const conicGradient = production(
  'conic-gradient',
  '`gradient.conic((luma(0%), 0deg), (luma(100%), 360deg))`',
  () => ['gradient.conic(', option('angle', ANGLE), option('center', point), ending(conicStop)],
);
const gradient = production(
  'gradient',
  'Options come before the stops, and only where they differ from their default.',
  () => choice(linearGradient, radialGradient, conicGradient),
  'a gradient',
);

const size = production('size', '`(10pt, 20pt)`', () => [
  '(',
  role('x', POINTS),
  ', ',
  role('y', POINTS),
  ')',
]);
const tiling = production(
  'tiling',
  "`tiling((10pt, 20pt), ..)`. Only Typst's main branch prints an `angle`.",
  () => [
    choice('tiling(', 'pattern('),
    size,
    ', ',
    option('spacing', size),
    option('offset', size),
    option('angle', angle),
    '..',
    ')',
  ],
  'a tiling',
);

// Strokes

const paint = production('paint', 'What fills a shape or draws a line.', () =>
  choice(color, gradient, tiling),
);
const lengthOrStroke = production(
  'length-or-stroke',
  `A length, and a paint to make it a stroke: \`2pt + luma(0%)\`. A stroke with nothing set prints \`${unsetStroke}\`.`,
  () => {
    // `length (' + ' paint)?`, spelled out so that one token tells what follows a plus.
    const fromEms = [EMS, optional(' + ', paint)];
    return choice([POINTS, optional(' + ', choice(fromEms, paint))], fromEms, unsetStroke);
  },
);
const dash = production('dash', '`none`, `(array: (3pt, "dot"), phase: 0pt)`', () =>
  choice('none', [
    ['(', 'array: ', '(', optional(separated(choice(length, '"dot"'))), ')'],
    [', ', 'phase: ', length, ')'],
  ]),
);

const strokeMember: Record<(typeof strokeMembers)[number], () => Part> = {
  paint: () => ['paint: ', paint],
  thickness: () => ['thickness: ', length],
  cap: () => ['cap: ', strings(lineCaps)],
  join: () => ['join: ', strings(lineJoins)],
  dash: () => [choice('dash: ', 'cap: '), dash],
  'miter-limit': () => ['miter-limit: ', token.FLOAT],
};
const firstDetail = strokeMembers.indexOf('cap');
const strokeDetails = inOrder(
  strokeMembers.slice(firstDetail).map((name) => [name, strokeMember[name]]),
  ', ',
);
const longStroke = production(
  'long-stroke',
  '`(thickness: 1pt, cap: "round")`. 0.9 and 0.10 misprint the key `dash` as `cap`.',
  () => [
    '(',
    strokeMembers.slice(0, firstDetail).map((name) => optional(strokeMember[name](), ', ')),
    strokeDetails[0]!,
    ')',
  ],
);
const stroke = production(
  'stroke',
  'Short while it has only a thickness, a paint or both.',
  () => choice(lengthOrStroke, paint, longStroke),
  'a stroke',
);

// Words

const auto = production('auto', '`auto`', () => 'auto', '`auto`');
const alignment = production(
  'alignment',
  '`left`, `top`, `right + top`',
  () => {
    const vertical = choice(...verticalAlignments);
    return choice([choice(...horizontalAlignments), optional(' + ', vertical)], vertical);
  },
  'an alignment',
);
const direction = production('direction', '`ltr`', () => choice(...directions), 'a direction');
const typeName = production('type-name', '`int`, `relative length`, `type(none)`', () =>
  choice(token.TYPE_WORD, ...typePhrases.map(({ printed }) => printed)),
);
const type = production(
  'type',
  'A type, also one whose name means something else as well.',
  () => choice(typeName, ...token.sharedTypeWords),
  'a type',
);
const func = production(
  'function',
  '`heading`, `é-1`, `(..) => ..`',
  () => choice(token.IDENTIFIER, closureText),
  'a function',
);

// Time

const amount = (name: string): Part => [`${name}: `, INTEGER];
const date = production('date', '`year: 2024, month: 3, day: 8`', () =>
  joined(Object.keys(dateRanges).map(amount), COMMA),
);
const time = production('time', '`hour: 1, minute: 2, second: 3`', () =>
  joined(Object.keys(timeRanges).map(amount), COMMA),
);
const datetime = production(
  'datetime',
  '`datetime(year: 2024, month: 3, day: 8)`',
  () => ['datetime(', wrapped(choice([date, optional(COMMA, time)], time))],
  'a datetime',
);
const durationParts = inOrder(
  Object.keys(secondsPer).map((name) => [name, () => amount(name)]),
  COMMA,
);
const duration = production(
  'duration',
  '`duration()`, `duration(days: -1, hours: -1)`',
  () => ['duration(', orEmpty(wrapped(durationParts[0]!))],
  'a duration',
);

// Data

const version = production(
  'version',
  '`version(1, 2)`',
  () => ['version(', orEmpty(listOf(NATURAL))],
  'a version',
);
const regex = production('regex', '`regex("a\\\\d")`', () => ['regex(', STRING, ')'], 'a regex');
const decimal = production('decimal', '`decimal("1.50")`', () => ['decimal(', STRING, ')'], 'a decimal');
const path = production('path', '`path("/a/b.typ")`', () => ['path(', STRING, ')'], 'a path');
const byteCount = production('byte-count', '`bytes(3)`', () => ['bytes(', NATURAL, ')']);
const bytes = production(
  'bytes',
  '`bytes(3)`, `Bytes(3)`, `Bytes([97, 98, 99])`',
  () => choice(byteCount, ['Bytes(', NATURAL, ')'], ['Bytes([', optional(separated(NATURAL)), ']', ')']),
  'bytes',
);
const label = production(
  'label',
  '`<intro>`, `label("a b")`',
  () => choice(token.LABEL, ['label(', STRING, ')']),
  'a label',
);
const module = production('module', '`<module calc>`', () => token.MODULE, 'a module');

// Placeholders

const opaque = production(
  'opaque',
  '`..`: to 0.14 a location, styles or an internal value.',
  () => '..',
  '`..`',
);
const location = production(
  'location',
  '`location(..)`, `..`',
  () => choice(['location(', '..', ')'], opaque),
  'a location',
);
const styles = production('styles', '`styles(..)`', () => ['styles(', '..', ')']);
const anyStyles = production('any-styles', '`styles(..)`, `..`', () => choice(styles, opaque), 'styles');
const plugin = production('plugin', '`plugin(..)`', () => ['plugin(', '..', ')'], 'a plugin');
const cslStyle = production(
  'csl-style',
  '`"apa"` with its quotes, or `..` for a style from a file.',
  () => choice(STRING, opaque),
  'a citation style',
);

// Selectors, counters and states

const elementSelector = production('element-selector', '`heading`, `heading.where(level: 1)`', () => [
  token.ELEMENT,
  optional(choice('.where(:)', ['.where(', listOf(field)])),
]);
const combination = production('combination', '`or(<a>, heading)`, `selector.and(<a>, heading)`', () => [
  choice('or(', 'and(', 'selector.or(', 'selector.and('),
  listOf(selector),
]);
const method = production('method', '`.before(<a>)`, `.after(heading, inclusive: false)`', () =>
  choice(
    [choice('.before(', '.after('), selector, optional(', ', 'inclusive: ', 'false'), ')'],
    ['.within(', selector, ')'],
  ),
);
const selector: Production = production(
  'selector',
  'Without a method, this is also how an element function, a label, a regex and a location print.',
  () => [
    choice(elementSelector, label, regex, location, combination, ['selector(', '..', ')']),
    repeated(method),
  ],
  'a selector',
);
const counter = production(
  'counter',
  '`counter(page)`, `counter("a")`',
  () => ['counter(', choice(STRING, selector), ')'],
  'a counter',
);
const state = production(
  'state',
  '`state("a", none)`',
  () => ['state(', STRING, ', ', nested, ')'],
  'a state',
);

// Nested values

const argument = production(
  'argument',
  '`1`, `a: 1`, `"a b": 1`',
  () => [optional(token.ITEM_NAME), nested],
  'a value',
);
const namedArguments = production('named-arguments', '`arguments(a: 1, 2)`', () => [
  'arguments(',
  orEmpty(listOf(argument)),
]);
const args = production(
  'arguments',
  'To 0.12 they have no name in front: `(a: 1, 2)`.',
  () => choice(namedArguments, ['(', orEmpty(listOf(argument))]),
  'arguments',
);

const nested: Production = production(
  'nested',
  'What arguments, the initial value of a state and fields can hold.',
  () =>
    choice(
      ...[commonValue, 'true', 'false', token.FLOAT, STRING, token.OTHER_NAME],
      ...[byteCount, namedArguments, collection, symbol, content],
    ),
  'a value',
);
const omission = production(
  'omission',
  '`.. (2 items omitted)`',
  () => ['.. (', NATURAL, choice(' items omitted)', ' pairs omitted)')],
  'a value',
);
const collection = production(
  'collection',
  'An array, a dictionary, a long stroke or, to 0.12, arguments: `(1,)`, `(a: 1)`, `(:)`.',
  () => choice('(:)', ['(', orEmpty(listOf(choice(argument, omission)))]),
);

const unescaped = (): Part => choice('"""', '"\\"');
const symbolText = production(
  'symbol-text',
  '`"α"`. 0.13 does not escape it.',
  () => choice(STRING, unescaped()),
  'a string',
);
const variant = production('variant', '`"a"`, `("b.d", "e")`', () =>
  choice(symbolText, ['(', STRING, ', ', symbolText, ')']),
);
const symbol = production(
  'symbol',
  '`symbol("a", ("b", "c"))`. To 0.8 it is bare; from 0.9 to 0.12 it is in quotes, unescaped.',
  () => choice(['symbol(', listOf(variant)], token.BARE_SYMBOL, unescaped()),
);

const field = production('field', '`level: 1`', () => [token.FIELD_NAME, nested]);
const element = production('element', '`strong(body: [b])`, `linebreak()`', () => [
  token.ELEMENT_CALL,
  orEmpty(listOf(field)),
]);
const sequence = production(
  'sequence',
  '`sequence([a], linebreak())`; to 0.9 `sequence(children: ())`; in between `[([a], linebreak())]`.',
  () =>
    choice(
      ['sequence(', wrapped(choice(separated(content, COMMA), separated(field, COMMA)))],
      ['[(', listOf(content), ']'],
    ),
);
const styled = production('styled', '`styled(child: [a], ..)`', () => [
  'styled(',
  wrapped([field, COMMA, repeated(field, COMMA), '..']),
]);
const content: Production = production(
  'content',
  '`[a b]`, `strong(body: [b])`',
  () => choice(token.TEXT, element, sequence, styled, token.OPAQUE),
  'content',
);

/** Every production, in the order of the manual. */
// prettier-ignore
export const sections: Readonly<Record<string, readonly Production[]>> = {
  Values: [value, commonValue],
  Dimensions: [length, ratio, ratioOrRelative, relative, angle, fraction],
  Colours: [color, processColor, rgb, ...channelColors, spot, tint],
  'Gradients and tilings':
    [gradient, linearGradient, radialGradient, conicGradient, colorSpace, point, stop, conicStop, tiling, size],
  Strokes: [stroke, lengthOrStroke, paint, longStroke, ...strokeDetails, dash],
  Words: [auto, alignment, direction, type, typeName, func],
  Time: [datetime, date, time, duration, ...durationParts],
  Data: [version, regex, decimal, path, bytes, byteCount, label, module],
  Placeholders: [opaque, location, anyStyles, styles, plugin, cslStyle],
  'Selectors, counters and states': [selector, elementSelector, combination, method, counter, state],
  'Nested values': [args, namedArguments, argument, nested, collection, omission, symbol, variant, symbolText],
  'Nested content': [content, element, field, sequence, styled],
};

// prettier-ignore
const starts: Record<Goal, Production> = {
  auto, alignment, direction, length, ratio, relative, angle, fraction, color, spot, gradient, tiling, stroke,
  datetime, duration, version, regex, module, label, decimal, bytes, path, plugin, location, styles: anyStyles,
  'csl-style': cslStyle, type, function: func, selector, counter, state, arguments: args, opaque, nested,
};

/** The production for a whole string that is read as `goal`, or as any value. */
export const startOf = (goal?: Goal): Production => (goal ? starts[goal] : value);

export const allProductions = (): Production[] => Object.values(sections).flat();
