// The baseline for `parse`: lengths, colours and dates in Parsimmon's own combinators, with none of our checks.
import P from 'parsimmon';

const number = P.regexp(/-?\d+(\.\d+)?/).map(Number);
const quantity = (unit: string) => number.skip(P.string(unit));
const comma = P.regexp(/,\s*/);
const percent = quantity('%');

const length = P.seqMap(quantity('pt'), P.string(' + ').then(quantity('em')).fallback(0), (pt, em) => ({
  type: 'length',
  pt,
  em,
}));

const rgb = P.regexp(/#[0-9a-f]{6}/)
  .wrap(P.string('rgb("'), P.string('")'))
  .map((hex) => ({ type: 'rgb', hex }));

const oklch = P.seqMap(
  percent.skip(comma),
  number.skip(comma),
  quantity('deg'),
  (lightness, chroma, hue) => ({ type: 'oklch', lightness, chroma, hue, alpha: 100 }),
).wrap(P.string('oklch('), P.string(')'));

const cmyk = percent
  .sepBy1(comma)
  .wrap(P.string('cmyk('), P.string(')'))
  .map(([cyan, magenta, yellow, key]) => ({ type: 'cmyk', cyan, magenta, yellow, key }));

const datetime = P.seq(P.letters.skip(P.string(': ')), number)
  .sepBy1(comma)
  .wrap(P.regexp(/datetime\(\s*/), P.regexp(/,?\s*\)/))
  .map((members) => ({ type: 'datetime', ...Object.fromEntries(members) }));

export const plainValue = P.alt<unknown>(length, rgb, oklch, cmyk, datetime);
