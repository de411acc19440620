import { expect, jest, test } from '@jest/globals';
import { downgrade, parse, upgrade } from '../../src/index.js';
import { archive } from '../archive/support.js';
import { downgraded, upgraded } from '../support/convert.js';

const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});

const body = { func: 'text', text: '1pt' };
const exported = [{ func: 'rect', width: '0% + 1pt', glow: '2pt', body: { func: 'bold', body } }];
const [relative, length] = [
  { type: 'relative', percent: 0, pt: 1, em: 0 },
  { type: 'length', pt: 2, em: 0 },
];

test('a newer release makes any `func` content, whose known fields keep their types, with one warning', () => {
  const tagged = upgrade(exported, { typst: '0.16' });
  expect(tagged).toEqual([{ func: 'rect', width: relative, glow: length, body: { func: 'bold', body } }]);
  expect(downgrade(tagged, { typst: '0.16' })).toEqual(exported);
  expect(emitWarning.mock.calls.map(([message]) => message)).toEqual([
    expect.stringMatching(/^Typst 0\.16 is newer/),
  ]);
});

test.each([{}, { typst: '0.15' }])('with %j, an unknown element or field makes a dictionary', (options) => {
  const entries = {
    func: 'rect',
    width: relative,
    glow: length,
    body: { type: 'dictionary', entries: { func: 'bold', body } },
  };
  expect(upgrade(exported, options)).toEqual([{ type: 'dictionary', entries }]);
});

test('a hint still makes a dictionary', () => {
  expect(upgrade({ func: 'integrate' }, { typst: '1.0.2', as: ['$=dictionary'] })).toEqual({
    type: 'dictionary',
    entries: { func: 'integrate' },
  });
});

test('a newer release has only the newest spellings, and an older one than 0.7 is refused', () => {
  expect(parse('location(..)', { typst: '0.100' })).toEqual({ type: 'location' });
  expect(() => parse('−1pt', { typst: '0.16' })).toThrow('expected a spelling of Typst');
  expect(() => parse('1pt', { typst: '0.6' })).toThrow(RangeError);
});

test('the second `func` of an unknown element goes back, even where nothing is guessed', async () => {
  const old = '{"func":"deferred","func":"(..) => .."}';
  const tagged = await upgraded(old, { typst: '0.16', guess: 'none' });
  expect(tagged).toBe('{"func":"deferred","callback":{"type":"function"}}');
  expect(await downgraded(tagged)).toBe(old);
});

test('a plain dictionary that an earlier release wrote keeps its `callback`', () => {
  expect(
    downgrade({ func: 'integrate', callback: { type: 'function' } }, { plainDictionaries: true }),
  ).toEqual({
    func: 'integrate',
    callback: '(..) => ..',
  });
});

test.each([[[]], [['--plain-dictionaries']]])('the command takes --typst 0.16 %j, in place too', (flags) => {
  const file = archive('a.json', '[{"func":"deferred","func":"(..) => .."}]\n');
  const { status, stderr } = file.inPlace('upgrade', '--typst', '0.16', ...flags);
  expect([status, file.read()]).toEqual([0, '[{"func":"deferred","callback":{"type":"function"}}]\n']);
  expect(stderr).toMatch(/^warning: Typst 0\.16 is newer[^\n]*\nupgraded: .*--typst 0\.16\n$/);
});
