import { expect, test } from '@jest/globals';
import { run, scratch } from '../../support/cli.js';
// prettier-ignore
import {
  act, button, dataOf, enter, focused, inChromium, option, page, press, saved, section, textOf, textsOf,
} from './user.js';

const marks = () => page.$$eval('.finding-mark', (all) => all.map(({ dataset }) => dataset.label));
const pressed = () =>
  page.$$eval(`${section('To settle')} [aria-pressed=true]`, (all) => all.map((one) => one.ariaLabel));
const places = () =>
  page.$$eval(`${section('To settle')} button`, (all) =>
    all.map((one) => one.getBoundingClientRect().toJSON()),
  );
/** What each record of the result holds under a key: text, or the type of a value. */
const column = async (key) =>
  (await dataOf('Tagged result'))
    .map((record) => (record.entries ?? record)[key])
    .map((one) => one.type ?? one);

async function tabTo(name) {
  for (let stops = 0; stops < 30 && (await focused()) !== name; stops++) await page.keyboard.press('Tab');
  expect(await focused()).toBe(name);
}

inChromium(() => {
  test('clicks settle a guess, a doubt and a misfit, and build hints and a command that give the same', async () => {
    const input = '[{"title":"50%","side":"left"},{"title":"1em"},{"func":"rotate","angle":"steep"}]';
    await enter(input);
    expect(await marks()).toEqual(['guess', 'doubt', 'guess', 'misfit']);
    for (const name of ['As text: $[*].title', 'As alignment: $[*].side', 'As text: $[*].angle'])
      await press(name);
    expect(await marks()).toEqual([]);

    const hints = await saved(section('Hints file'), 'hints.json');
    const [, ...args] = (await textOf('Command line')).split(' ');
    const cwd = scratch({ 'export.json': input, 'hints.json': hints });
    expect(run([...args, '--strict'], { cwd })).toMatchObject({
      status: 0,
      stdout: await textOf('Tagged result'),
    });
    await press('Undo');
    expect(await marks()).toEqual(['misfit']);
    await press('Undo all');
    expect(await marks()).toHaveLength(4);
  });

  test('no button moves, so a second click settles nothing more', async () => {
    const before = await places();
    const { x, y } = await (await button('As text: $[*].title')).clickablePoint();
    await act(page.mouse.click(x, y));
    expect(await places()).toEqual(before);
    await act(page.mouse.click(x, y, { count: 2 }));
    expect(await dataOf('Hints file')).toEqual({ '$[*].title': 'string' });
    await press('Undo');
    expect([await pressed(), await places()]).toEqual([[], before]);
  });

  test('hints go with the export that they were made for', async () => {
    await press('As text: $[*].title');
    await enter('[{"title":"50%"}]');
    expect([await column('title'), await textOf('Hints file'), await pressed()]).toEqual([
      ['ratio'],
      undefined,
      [],
    ]);
  });

  test('a choice changes the strings that it is about, and no others', async () => {
    await enter('[{"func":"rect","width":"wide"},{"func":"rect","width":"1pt"},{"width":"2pt"}]');
    await press('As text: $[*].width');
    expect(await column('width')).toEqual(['wide', 'relative', '2pt']);
    await press('As length: $[*].width');
    expect([await column('width'), await marks()]).toEqual([['wide', 'relative', 'length'], []]);

    await enter('[{"a":"heading"},{"a":"prose"}]');
    await press('As function: $[*].a');
    expect(await column('a')).toEqual(['function', 'prose']);

    await enter('[{"func":"novel","body":1},{"func":"strong","body":{"func":"space"}}]');
    await press('As dictionary: $[*]');
    expect((await dataOf('Tagged result')).map(({ type, func }) => type ?? func)).toEqual([
      'dictionary',
      'strong',
    ]);
  });

  test('a choice that would need hundreds of hints is not offered, and the page says why', async () => {
    await enter(JSON.stringify([{ func: 'rect', width: '1pt' }, ...Array(400).fill({ width: '2pt' })]));
    expect(await textsOf('li > .finding button')).toEqual([]);
    expect(await textsOf('.withheld')).toEqual(
      ['as text', 'as length'].map((words) => expect.stringContaining(words)),
    );
  });

  test('a choice for all records overrules those for single ones', async () => {
    await enter('[{"a":"1pt"},{"a":"2pt"}]');
    await press('As text: $[*].a');
    await press('One at a time (2)');
    await press('As length: just $[1].a');
    expect(await column('a')).toEqual(['1pt', 'length']);
    expect(await pressed()).toEqual(['As text: just $[0].a', 'As length: just $[1].a']);
    await press('As text: $[*].a');
    expect(await dataOf('Hints file')).toEqual({ '$[*].a': 'string' });
  });

  test('a hint that no longer fits can be undone', async () => {
    await press('As color: $[*].accent');
    await option('typst', '0.8');
    expect(await textsOf('[role=alert]')).toEqual([
      expect.stringContaining('as the hint for $[*].accent says'),
    ]);
    await press('Undo');
    expect(await column('accent')).toEqual(['oklch(70%, 0.12, 250deg)']);
  });

  test('the keyboard alone settles one record and undoes it, and keeps its place', async () => {
    await enter('[{"a":"1pt"},{"a":"2pt"}]');
    await tabTo('One at a time (2)');
    await page.keyboard.press('Enter');
    await tabTo('As text: just $[1].a');
    await act(page.keyboard.press('Enter'));
    expect([await column('a'), await focused()]).toEqual([['length', '2pt'], 'As text: just $[1].a']);
    await page.focus('#input');
    await tabTo('Undo');
    await act(page.keyboard.press('Enter'));
    expect([await column('a'), await focused()]).toEqual([['length', 'length'], 'Undo']);
  });
});
