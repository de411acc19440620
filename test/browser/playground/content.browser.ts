import { expect, test } from '@jest/globals';
import { run, scratch } from '../../support/cli.js';
import { act, copied, enter, inBothBrowsers, page, press, section, textOf, textsOf } from './user.js';

const content = section('Content');
const text = (text) => ({ func: 'text', text });
const sequence = (...children) => ({ func: 'sequence', children });
const pieces = () => textsOf('.piece > :is(pre, .content)');

inBothBrowsers(() => {
  test('content is shown and copied in each format, as the command on the page writes it', async () => {
    const input = JSON.stringify([sequence(text('a '), { func: 'strong', body: text('b') })]);
    await enter(input);
    expect(await textsOf('.content strong')).toEqual(['b']);
    for (const [format, expected] of Object.entries({
      Text: 'a b',
      Markdown: 'a **b**',
      HTML: '<p>a <strong>b</strong></p>',
      Typst: expect.stringMatching(/^\[.*a.*\*b\*\]$/),
    })) {
      await press(format, content);
      const [shown] = await pieces();
      expect([shown.trim(), await copied(content)]).toEqual([expected, shown]);
      const [, ...args] = (await textOf('Command line for the content')).split(' ');
      expect(JSON.parse(run(args, { cwd: scratch({ 'export.json': input }) }).stdout)).toEqual([shown]);
    }
  });

  test('each format lists what a piece has lost, with its count, its place and the remedy', async () => {
    const context = { func: 'context' };
    await enter(JSON.stringify([text('whole'), sequence(text('a'), context, context)]));
    expect(await textsOf('.remedy')).toEqual([expect.stringContaining('--resolve')]);
    for (const format of ['Look', 'Text', 'Markdown', 'HTML', 'Typst']) {
      await press(format, content);
      expect([format, await textsOf('.piece:first-child .loss'), await textsOf('.loss')]).toEqual([
        format,
        [],
        [expect.stringMatching(/^lost, 2 times: .*context.*, first at \$\[1\]\.children\[1\]$/)],
      ]);
    }
  });

  test('formulas are written in the chosen notation', async () => {
    await enter(
      JSON.stringify({ func: 'equation', body: { func: 'frac', num: text('1'), denom: text('2') } }),
    );
    expect(await textsOf('.content mfrac')).toEqual(['12']);
    await press('Markdown', content);
    expect(await pieces()).toEqual([expect.stringMatching(/\$1 ?\/ ?2\$/)]);
    await act(page.select('[name=math]', 'latex'));
    expect(await pieces()).toEqual([expect.stringContaining('$\\frac{1}{2}$')]);
  });

  test('at the foot of a narrow page, the formats stay where they are', async () => {
    await page.setViewport({ width: 390, height: 720 });
    await enter(JSON.stringify(sequence(...Array(20).fill({ func: 'strong', body: text('a') }))));
    await press('HTML', content);
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const place = () => page.$eval('[aria-label=Format]', (row) => row.getBoundingClientRect().top);
    const before = await place();
    await press('Look', content);
    expect(await place()).toBe(before);
  });

  test('a malformed piece says what is wrong, and costs no other piece', async () => {
    await enter(JSON.stringify([{ func: 'strong', body: 3 }, text('fine')]));
    expect(await textsOf('.piece .problem')).toEqual([
      expect.stringMatching(/expected content.*\$\[0\]\.body/),
    ]);
    expect(await pieces()).toEqual(['fine']);
  });

  test('the report example shows all of its 15 pieces', async () => {
    await press('Report');
    expect(await pieces()).toHaveLength(15);
  });

  test('content that repr() has printed is shown too', async () => {
    await enter('strong(body: [hi])');
    expect(await textsOf('.content strong')).toEqual(['hi']);
  });
});
