// A small language of its own, built from Typst's values: node examples/custom-parser.mjs [TEXT]
import { stringify } from 'typst-repr';
import { grammar, Parsimmon as P, parseWith } from 'typst-repr/grammar';

// logo: 20pt by 50% + 1em in rgb("#0b1621")
const box = P.seqMap(
  P.regexp(/[a-z]+/).desc('a name'),
  P.string(': ').then(grammar.relative),
  P.string(' by ').then(grammar.relative),
  P.string(' in ').then(grammar.color).fallback(null),
  (name, width, height, fill) => ({ name, width, height, fill }),
);
const boxes = box.sepBy1(P.string('; '));

// Unlike Parsimmon's own `parse`, `parseWith` is safe on any text.
const result = parseWith(
  boxes,
  process.argv[2] ?? 'logo: 20pt by 50% + 1em in rgb("#0b1621"); rule: 100% by 0.5pt',
);
if (result.status) {
  for (const one of result.value) console.log(stringify(one));
} else {
  console.error(`column ${result.index.column}: expected ${result.expected.join(' or ')}`);
  process.exitCode = 1;
}
