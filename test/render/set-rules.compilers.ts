// What renders without a reported loss has the same text as in Typst 0.15's own HTML, under any set rules.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { query } from '../../src/compiler.js';
import { toHtml } from '../../src/render.js';
import { commandLines, typst } from '../support/compilers.js';
import { elementsIn, nodesOf, visibleText } from './html-tree.js';
import { runs } from './random-content.js';

const some = (...values) => fc.constantFrom(...values);
const several = (item, separator) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((all) => all.join(separator));
/** A template whose holes are arbitraries. */
const markup = (strings, ...holes) =>
  fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));

// prettier-ignore
const textRule = some(
  'text(lang: "de")', 'text(lang: "fr")', 'text(lang: "de", region: "CH")', 'text(lang: "ru")', 'text(weight: "bold")',
  'text(style: "italic")', 'text(fill: red)', 'text(size: 2em)', 'smartquote(enabled: false)',
  'smartquote(alternative: true)', 'smartquote(quotes: "<>")', 'quote(quotes: false)', 'footnote(numbering: "a")',
  'math.mat(delim: "[")', 'math.vec(delim: "|")', 'ref(supplement: [Part])',
);
// prettier-ignore
const blockRule = some(
  'heading(numbering: "1.a")', 'heading(numbering: "I")', 'heading(offset: 1)', 'enum(numbering: "a)")', 'enum(start: 3)',
  'figure(numbering: "i")', 'figure(numbering: none)', 'figure(supplement: [Plate])', 'figure.caption(separator: [ -- ])',
  'figure.caption(position: top)', 'math.equation(numbering: "(1)")', 'table(columns: 2)',
);

const { blocks } = fc.letrec((tie) => {
  const [line, inner] = [tie('line'), tie('blocks')];
  return {
    line: several(tie('word'), ' '),
    word: fc.oneof(
      { maxDepth: 2, depthSize: 'medium' },
      some('word', 'Straße', "it's", '"so"', "'so'", '5"', 'a -- b', '`code`', '@target', '#context [late]'),
      some('$x^2$', '$bb(R)$', '$bold(v) + cal(A)$', '$mat(1, 2; 3, 4)$', '$vec(a, b)$', '$upright(d)$'),
      markup`#${some('strong', 'emph', 'upper', 'lower', 'quote', 'underline', 'text(blue)', 'box')}[${line}]`,
      markup`#[#set ${textRule};${line}]`,
      markup`a #footnote[${some('note', '#upper[note]', '*bold* note')}]`,
    ),
    blocks: several(tie('block'), '\n\n'),
    block: fc.oneof(
      { maxDepth: 2, depthSize: 'medium' },
      line,
      markup`${some('=', '==')} ${line}`,
      several(markup`${some('-', '+', '+', '4.', '/ Term:')} ${line}`, '\n'),
      markup`#figure(${some('[body]', 'table[a][b]')}, caption: [${line}])`,
      markup`#quote(block: true, attribution: [${line}])[${line}]`,
      some('$ a + b $'),
      { arbitrary: markup`#[#set ${fc.oneof(textRule, blockRule, blockRule)}\n${inner}\n]`, weight: 5 },
    ),
  };
});

const folder = mkdtempSync(join(tmpdir(), 'typst-repr-rules-'));
afterAll(() => rmSync(folder, { recursive: true }));

const args = ['--features', 'html', '--ignore-system-fonts'];
const isNotes = ({ attrs }) => attrs?.some(({ value }) => value === 'doc-endnotes');

/** One document holds all the samples, with a rule between them. Its footnotes are listed at its end. */
function theirsFor(file) {
  const { stdout, stderr } = typst('0.15', ['compile', file, '-', '--format', 'html', ...args]);
  if (stdout === '') throw new Error(stderr);
  const [pieces, notes = ''] = /<body>(.*)<\/body>/s.exec(stdout)[1].split('<section role="doc-endnotes">');
  const items = elementsIn(nodesOf(notes)).filter(({ tagName }) => tagName === 'li');
  return pieces
    .split('<hr>')
    .slice(1)
    .map((piece) => ({
      text: visibleText(nodesOf(piece)),
      notes: items.splice(0, piece.split('doc-noteref').length - 1).map((item) => visibleText([item])),
    }));
}

function oursFor(content) {
  let isLossy = false;
  const nodes = nodesOf(toHtml(content, { onLost: () => (isLossy = true) }));
  const items = elementsIn(nodes.filter(isNotes)).filter(({ tagName }) => tagName === 'li');
  const text = visibleText(nodes.filter((node) => !isNotes(node)));
  return isLossy ? undefined : { text, notes: items.map((item) => visibleText([item])) };
}

test('random content with set rules', async () => {
  const samples = fc.sample(blocks, runs(100));
  const file = join(folder, 'samples.typ');
  const shown = samples.map((sample) => `#divider()\n#sample[\n${sample}\n]\n`);
  const start =
    '#let sample(body) = [#metadata(body) <sample>\n\n#body]\n#heading(numbering: "1.")[Target] <target>\n';
  writeFileSync(file, start + shown.join(''));

  const theirs = theirsFor(file);
  const compiler = commandLines.get('0.15');
  const ours = (await query(file, '<sample>', { field: 'value', resolve: true, compiler, args })).map(
    oursFor,
  );
  const compared = samples.flatMap((sample, index) => (ours[index] ? { sample, index } : []));
  const differing = compared
    .map(({ sample, index }) => ({ sample, ours: ours[index], theirs: theirs[index] }))
    .filter((one) => JSON.stringify(one.ours) !== JSON.stringify(one.theirs))
    .sort((one, other) => one.sample.length - other.sample.length);
  expect(differing.slice(0, 5)).toEqual([]);
  // Reporting a loss for everything would also pass.
  expect(compared.length).toBeGreaterThan(0.8 * samples.length);
});
