// What the corpus must hold, as patterns over its strings. They are written apart from the grammar.
import type { spellings } from '../../grammar/releases.js';

/**
 * For each entry of the table of releases: its spelling, and what the other releases print in its place. A form
 * that they simply lack has no second pattern.
 */
export const sides: Record<keyof typeof spellings, [spelling: RegExp, otherwise?: RegExp]> = {
  unicodeMinus: [/^−\d/, /^-\d/],
  unroundedEm: [/^0\.3{16}em$/, /^0\.33em$/],
  floatConstants: [/^float\.inf \* 1pt$/, /^infpt$/],
  nanWithUnit: [/^NaN(?:deg|%|fr)$/, /^0deg$/],
  plainFloats: [/, 0\.0000001\)$/, /, 1e-7\)$/],
  twoSidedRelative: [/^0% \+ 1pt$/, /^1pt$/],
  eightBitColors: [/^luma\(\d+\)$/, /^luma\(50\.2%\)$/],
  cmykAsRgb: [/^rgb\(\d/, /^cmyk\(/],
  lumaAlpha: [/^luma\(.*%, .*%\)$/],
  spotColors: [/^color\.spot\(/],
  gradients: [/^gradient\./],
  patterns: [/^pattern\(/, /^tiling\(/],
  tilings: [/^tiling\(/, /^pattern\(/],
  invertedSpacing: [/^(?:pattern|tiling)\(\(10pt, 20pt\), spacing: \(0pt, 0pt\)/, /spacing: \(1pt, 2pt\)/],
  tilingOffset: [/^tiling\(.*offset: /],
  dashAsCap: [/^\(cap: none\)$/, /^\(dash: none\)$/],
  durations: [/^duration\(/],
  versions: [/^version\(/],
  decimals: [/^decimal\(/],
  paths: [/^path\("/],
  plugins: [/^plugin\(\.\.\)$/],
  bytesWithData: [/^Bytes\(\[/, /^[Bb]ytes\(\d/],
  capitalBytes: [/^Bytes\(\d/, /^bytes\(\d/],
  shortNulInRegex: [/^regex\("\\0"\)$/, /^regex\("\\u\{0\}"\)$/],
  labelConstructor: [/^label\("a b"\)$/, /^<a b>$/],
  unnamedModules: [/^state\("s", <module>\)$/],
  namedPlaceholders: [/^location\(\.\.\)$/, /^\.\.$/],
  citationStyles: [/^"apa"$/],
  scopedSelectors: [/^selector\.or\(/, /^or\(/],
  withinSelector: [/\.within\(/],
  argumentsConstructor: [/^arguments\(/, /^\(a: 1, /],
  bareSymbols: [/, →\)$/, /"→"/],
  symbolConstructor: [/, symbol\("α"\)\)$/, /^state\("s", "α"\)$/],
  escapedSymbols: [/symbol\("\\""\)/, /symbol\("""\)/],
  genericContent: [/sequence\(children: /, /^state\("s", \[\]\)$/],
  bracketedSequence: [/^state\("s", \[\(\[/, /sequence\(/],
  variadicSequence: [/sequence\(\[/, /sequence\(children: |\[\(\[/],
};

const ratio = '[\\d.]+%';
const colorsWithAlpha = [
  `color\\.linear-rgb\\(${ratio}, ${ratio}, ${ratio}`,
  `oklab\\(${ratio}, [-\\d.]+, [-\\d.]+`,
  `oklch\\(${ratio}, [\\d.]+, \\d+deg`,
  `color\\.hsl\\(\\d+deg, ${ratio}, ${ratio}`,
  `color\\.hsv\\(\\d+deg, ${ratio}, ${ratio}`,
];
const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(source));
const held = (...inits: string[]): string[] => inits.map((init) => `state("s", ${init})`);

/** The other spellings of each family: a whole string, or a pattern. */
// prettier-ignore
export const catalogue: Record<string, (string | RegExp)[]> = {
  dimension: [
    '0pt', '28.35pt', '1.23em', '1pt + 1em', '1pt + -1em', '-0pt', '−0pt', '0pt + 0em', '1000000000000000000000pt',
    '57.3deg', '-90deg', '720deg', '33.33%', '-5%', '1fr', '50% + 1pt', '50% + 1em', '50% + 1pt + 2em', '50% + 0pt',
    '0% + 1em', '0% + 0pt', '-infpt', '−infpt', 'NaNdeg', 'NaN%', 'NaNfr',
    ...['pt', 'em', '%', 'deg', 'fr'].flatMap((unit) => [`inf${unit}`, `float.inf * 1${unit}`, `-float.inf * 1${unit}`]),
  ],
  color: [
    'rgb("#ff4136")', 'rgb("#01020304")', 'rgb("#000000")', 'luma(0%)', 'cmyk(10.2%, 20.0%, 0.0%, 100.0%)',
    'color.hsv(180deg, 50%, 50%, 100%)', 'oklab(50%, NaN, inf)', 'oklab(50%, float.nan, float.inf)',
    'oklab(50%, -0, 0)', /^oklab.*−0\.1/, /^oklch\(50%, -0\.1/, /\(360deg/, /^color\.spot\(none, /, /\.tint\(50%\)$/,
    ...colorsWithAlpha.flatMap((start) => patterns(`^${start}\\)$`, `^${start}, ${ratio}\\)$`)),
  ],
  gradient: patterns(
    ...['linear', 'radial', 'conic'].map((kind) => `^gradient\\.${kind}\\(\\(`),
    ...['rtl', 'ttb', 'btt'].map((word) => `dir: ${word}`),
    ...['rgb', 'luma', 'cmyk', 'oklch', 'hsl', 'hsv', 'linear-rgb', 'color.spot'].map((space) => `space: ${space}`),
    'angle: -45deg', 'relative: "self"', 'relative: "parent"', ', 360deg\\)\\)$', '(?:%\\), \\(.*?){41}',
    'radial\\(center: .*, radius: .*, focal-center: .*, focal-radius: .*, space: .*, relative: ',
    'conic\\(angle: .*, center: .*, space: .*, relative: ',
  ),
  tiling: [
    'pattern((10pt, 20pt), ..)', 'pattern((10pt, 20pt), spacing: (0pt, 0pt), ..)', 'tiling((10pt, 20pt), ..)',
    'tiling((10pt, 20pt), spacing: (0pt, 0pt), ..)', /spacing: .*, offset: /,
  ],
  stroke: [
    '1pt', '1pt + 1em', 'rgb("#ff4136")', '2pt + rgb("#ff4136")', '1pt + 1em + rgb("#ff4136")', '1pt + black',
    '1pt + luma(0%)', '(dash: (array: (), phase: 0pt))', '(dash: (array: (1pt), phase: 0pt))', '(miter-limit: 2)',
    '(miter-limit: 2.0)', '(cap: "round", cap: (array: (3pt, 3pt), phase: 0pt))', /"dot"/, / \+ gradient/,
    / \+ pattern/, / \+ tiling/, /^\(paint: .*, thickness: .*, cap: .*, join: .*, dash: .*, miter-limit: /,
    ...['butt', 'round', 'square'].map((cap) => `(cap: "${cap}")`),
    ...['miter', 'round', 'bevel'].map((join) => `(join: "${join}")`),
  ],
  keyword: [
    'auto', 'start', 'left', 'center', 'right', 'end', 'top', 'horizon', 'bottom', 'right + top', 'ltr', 'rtl', 'ttb',
    'btt',
  ],
  time: [
    /^datetime\(year: \d/, /^datetime\(year: -/, /^datetime\(year: −/, /^datetime\(hour/, /^datetime\(\n {2}year/,
    'duration()', 'duration(days: -1, hours: -1)', 'duration(days: −1, hours: −1)', /^duration\(.{50}\)$/,
    /^duration\(\n/,
  ],
  version: ['version()', 'version(1)', 'version(1, 0, 0)', /^version\(.{50}\)$/, /^version\(\n/],
  text: [
    'Bytes([])', 'decimal("1.50")', 'decimal("-0.1")', /^decimal\("\d{29}"\)$/, 'regex("a\\\\d+\\"\'")', '<a.b:c-d>',
    '<a>b>', '<a\nb>', '<>', '<module>', 'path("/")', 'path("/a/b.typ")',
  ],
  name: [
    'text', 'pow', 'item', 'hsl', 'linear', 'é-1', '(..) => ..', '<module calc>', '<module my file>', '<module global>',
    '<module>',
  ],
  placeholder: ['..', 'styles(..)'],
  selector: [
    'heading', '<a>', 'regex("a\\\\.b")', '..', 'location(..)', 'selector(..)', 'heading.where(level: 1)',
    'heading.where(:)', /\.where\(\n/, 'or(heading)', 'or(<a>, figure, heading)', 'and(<a>, heading)',
    'selector.and(<a>, heading)', /^or\(\n/, 'heading.before(<a>)', 'heading.before(..)',
    '<a>.after(heading, inclusive: false)', /\.after\(.*\)\.before\(/, 'counter(page)', 'counter("a")', 'counter(<a>)',
    'counter(..)', 'counter(figure.where(kind: image))',
  ],
  nested: [
    '()', '(1)', 'arguments()', 'arguments(a b: 1)', 'arguments(1, a: 2, 3, b: 4)', /^arguments\(\n(?: {2}\d+,\n){41,}\)$/,
    ...held('none', 'true', '-1', '−1', '2.0', '-0.0', '−0', '1e16', '1e21', '1e-5', '1000000000000000000000'),
    ...held('NaN', 'inf', '-inf', '−inf', 'float.nan', 'float.inf', '-float.inf', 'bytes(3)', '()', '(1,)', '(:)'),
    ...held('"\\n\\r\\t"', '"a\\"b\\\\c"', '"\\u{0}"', '"\\u{a0}"', '"e\\u{301}"', '"\'é😀"', '"""', '"\\"'),
    ...held('symbol("a", ("b", "c"), ("b.d", "e"))', 'symbol(("b", "c"))', '[a b]', '[]]', '[[]', '[\\]', '[ ]'),
    ...held('[a\nb]', 'sequence(children: ())', 'styled(child: [a], ..)', 'strong(body: [b])', 'linebreak()', 'context()'),
    /symbol\(\n/, /styled\(\n/, /label: <a>/, /"a b": 1/, /\(none: 1, _: 2/, /\.\. \(2 items omitted\)/,
    /\.\. \(1 pairs omitted\)/, /^arguments\("x{48}"\)$/, /^arguments\(\n {2}"x{49}",\n\)$/,
    /^arguments\(\n {2}"é{24}x",\n\)$/, 'arguments(\n  [a\n  b]\n)', 'arguments(\n  <a\n  b>, 1\n)', /\[a\n {4}b\]/,
  ],
};
