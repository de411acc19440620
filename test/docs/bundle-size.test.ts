import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { bundleOf } from '../support/bundle.js';
import { readPage } from './tables.js';

const rows = [...readPage('library.md').matchAll(/^\| `(\*|\{.*\})` +\| (\d+) kB +\| ([\d.]+) kB +\|$/gm)];

test('a bundle is as small as the manual says, within a tenth', () => {
  expect(rows.length).toBeGreaterThan(3);
  for (const [, names, minified, gzipped] of rows) {
    const script = bundleOf(names);
    expect([names, script.length / minified / 1000, gzipSync(script).length / gzipped / 1000]).toEqual([
      names,
      expect.closeTo(1, 0.7),
      expect.closeTo(1, 0.7),
    ]);
  }
});
