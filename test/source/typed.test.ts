import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { toTypst, upgrade } from '../../src/index.js';
import { typed } from './typed.js';

const exports = JSON.parse(readFileSync(new URL('typed.json', import.meta.url), 'utf8'));

test.each(typed.map((source, index) => [source, exports[index]]))(
  'writes %j as it was typed',
  (source, exported) => {
    expect(toTypst(upgrade(exported, { typst: '0.15', guess: 'all' }), { typst: '0.15' })).toBe(source);
  },
);
