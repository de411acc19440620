// node planted.mjs BUG CLI: `typst-repr parse --lines`, with one bug planted in what goes in or comes out.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const [bug, cli] = process.argv.slice(2);

const { before = (text) => text, after = (value) => value } = {
  'dropped-em': { after: (value) => (value.type === 'length' ? { ...value, em: 0 } : value) },
  'ignored-minus': { before: (text) => text.replaceAll('−', '') },
  'lost-alpha': { after: (value) => ('alpha' in value ? { ...value, alpha: 100 } : value) },
  'missed-wrapping': { before: (text) => (text.includes('\n') ? '' : text) },
  'lenient-spaces': { before: (text) => text.trim() },
  // Not a bug: none of this may count.
  restyled: {
    after: (value) =>
      Object.fromEntries(
        Object.entries(value)
          .filter(([key]) => key !== 'repr')
          .reverse(),
      ),
  },
}[bug];

const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const toLines = (all) => all.map((one) => `${JSON.stringify(one)}\n`).join('');

const input = toLines(parseLines(readFileSync(0, 'utf8')).map(before));
const output = execFileSync(process.execPath, [cli, 'parse', '--lines'], {
  input,
  encoding: 'utf8',
  maxBuffer: Infinity,
});
process.stdout.write(toLines(parseLines(output).map((value) => value && after(value))));
