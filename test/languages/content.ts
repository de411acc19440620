// Text and the walk, on the cases that test the functions of this package, and against those functions.
import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readElement } from '../../src/content/reader.js';
import { plainText, walk } from '../../src/index.js';
import { recordedContent } from '../convert/recorded.js';
import { corpusUrl, readCorpusFile } from '../support/corpus.js';
import { upgradedExports, upgradedRows } from '../support/upgraded.js';
import { resolvedContent } from './resolved-content.js';

const text = (text) => ({ func: 'text', text });

function elementsIn(data) {
  const elements = [];
  walk(data, (node) => void (typeof node?.func === 'string' && elements.push(node)));
  return elements;
}

const isMathematics = (element) => element.func === 'equation' || readElement(element).row.shows === 'math';

/** The elements that hold no formula. A `styled` with settings of mathematics is part of one. */
const proseIn = (data) =>
  data
    .flatMap(elementsIn)
    .filter(
      (element) => !elementsIn(element).some(isMathematics) && !JSON.stringify(element).includes('"math.'),
    );

export function content(build) {
  test.each(['text', 'field', 'small-field'])(
    "%s reads the corpus's content from a plain export",
    (command) => {
      // For a formula the models have a simpler reading, which a few cases below hold.
      const cases = recordedContent.filter(({ source }) => !source.includes('$'));
      expect(cases.length).toBeGreaterThan(12);
      expect(
        build.answers(
          command,
          cases.map(({ content }) => content),
        ),
      ).toEqual(cases.map(({ text }) => text));
    },
  );

  test('reads a formula on one line', () => {
    const expected = {
      '$x_i^2 + (a + b)/2 = sqrt(alpha)$': 'x_i^2 + (a + b)/2 = √α',
      "$f'(x) = sin x^(n + 1)$": 'f′(x) = sin x^(n + 1)',
      '$mat(1, 2; 3, 4) vec(a, b) binom(n, k)$': '(1, 2; 3, 4) (a, b) binom(n, k)',
      '$mat(delim: "|", 1, 2; 3, 4)$': '|1, 2; 3, 4|',
      '$overline(z) = z$': 'overline(z) = z',
      '$2 root(3, x)$': '2 root(3, x)',
      '$underbrace(a+b, n)$': 'underbrace(a+b, n)',
    };
    const cases = recordedContent.filter(({ source }) => source in expected);
    expect(new Set(cases.map(({ source }) => source)).size).toBe(7);
    expect(
      build.answers(
        'text',
        cases.map(({ content }) => content),
      ),
    ).toEqual(cases.map(({ source }) => expected[source]));
  });

  test('gives the text that `plainText` gives, for all prose of the corpus', async () => {
    const data = [...(await upgradedExports()), ...(await upgradedRows())].map((json) => JSON.parse(json));
    const prose = proseIn(data);
    const inputs = [...new Set(prose.map((element) => JSON.stringify(element)))];
    expect(inputs.length).toBeGreaterThan(1500);
    const found = build.answers('text', inputs);
    const different = inputs.flatMap((input, index) => {
      const expected = plainText(JSON.parse(input));
      return expected === found[index] ? [] : { input, expected, found: found[index] };
    });
    expect(different.slice(0, 3)).toEqual([]);
  });

  test.each(['text', 'small-field'])('%s uses `resolved` as `plainText` does', (command) => {
    const told = readdirSync(corpusUrl('resolved')).map((name) =>
      JSON.parse(readCorpusFile(`resolved/${name}`)),
    );
    const prose = proseIn(told);
    expect(prose.filter(({ resolved }) => resolved).length).toBeGreaterThan(30);
    const cases = [...prose, ...resolvedContent(600)];
    const found = build.answers(command, cases);
    const different = cases.flatMap((input, index) =>
      plainText(input) === found[index] ? [] : [[JSON.stringify(input), plainText(input), found[index]]],
    );
    expect(different.sort((a, b) => a[0].length - b[0].length).slice(0, 2)).toEqual([]);
  });

  test('`resolved` is typed, and is written back', () => {
    const y = { type: 'length', pt: 70.5, em: 0 };
    const set = { 'text.lang': 'de', 'text.size': y };
    const resolved = { page: 4, y, 'page-label': 'iv', number: '2.a', counter: [2, 1], set, newer: 1 };
    const heading = { func: 'heading', body: text('Title'), resolved };
    expect(build.answers('page', [heading])).toEqual([4]);
    expect(build.answers('content', [heading])).toEqual([heading]);
    expect(build.answers('text', [heading])).toEqual(['2.a Title']);
  });

  test('the walk meets the elements that `walk` meets, in its order', async () => {
    const texts = [...(await upgradedExports()), ...(await upgradedRows())];
    expect(build.answers('walk', texts)).toEqual(
      texts.map((json) => elementsIn(JSON.parse(json)).map(({ func }) => func)),
    );
  });

  test('an Unknown says why it is one, and the walk enters it and an unknown field', () => {
    const figure = { func: 'figure', body: text('a') };
    const inputs = [
      { func: 'glow', parts: [{ type: 'dictionary', entries: { inner: figure } }] },
      { func: 'heading', depth: 'deep', body: figure },
      { func: 'heading', aside: figure, body: text(3) },
    ];
    expect(build.answers('walk', inputs)).toEqual([
      [expect.stringMatching(/^\? expected an element .*, found the element "glow"$/), 'figure', 'text'],
      [expect.stringMatching(/^\? expected .*, found "deep", at \$\.depth$/), 'figure', 'text'],
      ['heading', 'figure', 'text', expect.stringMatching(/^\? expected .*, found 3, at \$\.text$/)],
    ]);
  });

  test('without the classes of elements, a Text still refuses a wrong shape', () => {
    expect(build.answers('small-field', [{ func: 'sequence', children: [text(3)] }])).toEqual([
      'refused: expected content, found 3, at $.children[0].text',
    ]);
  });
}
