// A class of the user's own, filled from a plain export or from tagged data in either form.
import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { awkwardNames } from '../codegen/future.js';
import { run } from '../support/cli.js';
import { corpusUrl, readCorpusFile } from '../support/corpus.js';
import { rows, upgradedExports, upgradedRows } from '../support/upgraded.js';

const wrapped = (entries) => ({ type: 'dictionary', entries });
const text = (text) => ({ func: 'text', text });
const relative = (percent, pt, em) => ({ type: 'relative', percent, pt, em });
const refusal = (pattern) => expect.stringMatching(new RegExp(`^refused: ${pattern.source}`));
const keysOf = (json) => json.match(/"(?:[^"\\]|\\.)*"\s*:?/g)?.filter((one) => one.endsWith(':')) ?? [];

export function typedLoad(build) {
  test('every field is filled, and none takes its default, in all three forms', () => {
    const title = { func: 'emph', body: text('Hi') };
    const plain = { title, draft: true, authors: [{ name: 'Ada' }], 'cover-width': '50% + 1pt', other: 1 };
    const tagged = { ...plain, 'cover-width': relative(50, 1, 0) };
    const inputs = [plain, tagged, wrapped({ ...tagged, authors: [wrapped({ name: 'Ada' })] })];
    expect(build.answers('posts', [inputs])[0]).toEqual(
      inputs.map(() => ['Hi', true, ['Ada'], relative(50, 1, 0), false, null]),
    );
  });

  test("the field's type decides each string, also one that an upgrade has guessed at", () => {
    const titles = ['100%', '<intro>', '1pt + 2em', '2em', '-0pt', 'rgb("#ff4136")', 'right + top', '3.5fr'];
    const plain = JSON.stringify(titles.map((title) => ({ title, authors: [{ name: title }] })));
    const tagged = run(['upgrade', '--compact'], { input: plain }).stdout.trim();
    expect(tagged).not.toContain('"title":"');
    for (const posts of build.answers('posts', [plain, tagged]))
      expect(posts.map(([title, , [name]]) => [title, name])).toEqual(titles.map((title) => [title, title]));
  });

  test('fills an enum, a map and a tagged union of your own', () => {
    const [sizes, part] = [{ a: '1pt' }, { type: 'note', gap: '2pt', pinned: true }];
    const inputs = [
      { state: 'live', sizes, part },
      wrapped({ state: 'live', sizes: wrapped(sizes), part: wrapped(part) }),
      { state: 'gone', sizes, part },
      { state: 'live', sizes: wrapped({ a: '1%' }), part },
    ];
    expect(build.answers('own', inputs)).toEqual([
      [true, 1, 2, true],
      [true, 1, 2, true],
      refusal(/.*, at \$\.state$/),
      refusal(/expected Length, found "1%", at \$\.sizes\.a$/),
    ]);
  });

  test('a float takes infinity, and a dictionary stays one whatever its keys', () => {
    const data = [wrapped({ func: 'strong', body: 1 }), wrapped(wrapped(text('a'))), { type: 'post' }];
    const score = { type: 'float', value: 'Infinity' };
    const [posts] = build.answers('posts', [data.map((data) => wrapped({ score, data }))]);
    expect(posts.map((post) => post.slice(4))).toEqual(data.map((one) => [true, one]));
  });

  test('a wrong shape is an error with its path and its cause', () => {
    const cases = [
      [[{}, { 'cover-width': 'wide' }], /expected Relative, found "wide", at \$\[1\]\.cover.?[wW]idth$/],
      [[wrapped({ authors: [{}, wrapped({ name: 3 })] })], /.*string.*, at \$\[0\]\.authors\[1\]\.name$/],
      [[{ title: { func: 'emph', body: text(3) } }], /expected .*, found 3, at \$\[0\]\.title\.body\.text$/],
      [[{ title: 3 }], /expected a string or content, found 3, at \$\[0\]\.title$/],
      [[{ title: wrapped(text('a')) }], /expected a string or content, found a dictionary/],
      [
        [{ func: 'metadata', value: { draft: true } }],
        /.*found the element "metadata".*--field value.*, at \$\[0\]$/,
      ],
      [[{ type: 'auto' }], /.*found the type "auto", at \$\[0\]$/],
      [[[]], /.*, at \$\[0\]$/],
      [[{ draft: null }], /.*, at \$\[0\]\.draft$/],
    ];
    expect(
      build.answers(
        'posts',
        cases.map(([input]) => input),
      ),
    ).toEqual(cases.map(([, cause]) => refusal(cause)));
  });

  test('content of a wrong shape is an error too, but a newer element or field is not', () => {
    const glow = { func: 'glow', body: text('a') };
    const loaded = [
      glow,
      { func: 'emph', body: wrapped(glow) },
      { func: 'emph', type: 'x', body: text('a') },
    ];
    expect(build.answers('content', loaded)).toEqual(loaded);
    const wrong = [
      { func: 'sequence', children: [text('a'), { func: 'heading', body: text(3) }] },
      { func: 'rect', width: 'wide' },
      { func: 'heading' },
      wrapped({ func: 'strong', body: text('a') }),
    ];
    expect(build.answers('content', wrong)).toEqual([
      refusal(/expected .*, found 3, at \$\.children\[1\]\.body\.text$/),
      refusal(/expected Relative ?[oO]r ?Auto, found "wide", at \$\.width$/),
      refusal(/expected a member `body`/),
      refusal(/expected Content, found a dictionary/),
    ]);
  });

  test('an old string that the models do not read is an error that names the way out', () => {
    const length = { type: 'length', pt: 1, em: 0 };
    expect(build.answers('stroke', ['"1pt + luma(0%)"', length])).toEqual([
      refusal(/expected Stroke, found .*typst-repr upgrade/),
      { type: 'stroke', thickness: length },
    ]);
  });

  const downgraded = (texts) =>
    run(['downgrade', '--compact', '--typst', '0.15'], { input: texts.join('\n') });

  test('every element of a plain export loads, and goes back to what Typst wrote', () => {
    const exports = readdirSync(corpusUrl('exports')).filter((name) => /(report|slides).*json/.test(name));
    const elements = exports.flatMap((name) => JSON.parse(readCorpusFile(`exports/${name}`)));
    const all = [...rows, ...elements.filter((element) => element.func)];
    expect(build.ask('content', all).filter(({ refused }) => refused)).toEqual([]);

    const report = readCorpusFile('exports/report-0.15.json').trim();
    const [{ text: written }] = build.ask('data', [report]);
    expect(written).toContain('"inset":{"type":"relative","percent":0,"pt":6,"em":0}');
    expect(JSON.parse(downgraded([written]).stdout)).toEqual(JSON.parse(report));
    expect(keysOf(downgraded([written]).stdout)).toEqual(keysOf(report));
  });

  test('writing back keeps the order of members', async () => {
    const texts = [
      ...(await upgradedExports()),
      ...(await upgradedRows()),
      '{"func":"heading","glow":{"z":1,"a":2},"label":{"type":"label","name":"a"},"body":{"func":"space"}}',
      '{"func":"glow","z":1,"body":{"func":"glow","y":1,"b":2},"a":2}',
    ];
    const written = build.ask('data', texts).map(({ text }) => keysOf(text).join());
    expect(texts.filter((one, index) => keysOf(one).join() !== written[index]).slice(0, 3)).toEqual([]);
  });

  test('a new element, a field with any name and a new colour space need only their rows', () => {
    const fields = Object.fromEntries(awkwardNames.map((name, index) => [name, index]));
    const glow = { func: 'glow', core: text('new'), ...fields, mode: 'self' };
    expect(build.answers('future', [glow, { ...glow, self: 'a' }])).toEqual([
      glow,
      refusal(/.*at \$\.self$/),
    ]);
    expect(build.answers('future-lambda', [glow])).toEqual([fields.lambda]);
    const between = { func: 'sequence', children: [text('a'), glow, text('b')] };
    expect(build.answers('future-text', [between])).toEqual(['a\nnew\nb']);
    expect(build.answers('future-color', ['"color.lab(50%, 0.125, 20%)"'])).toEqual([0.125]);
  });
}
