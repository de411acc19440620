import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Linter } from 'eslint';
import { layersRule } from '../scripts/lint/layers.js';
import { root } from './support/cli.js';

const config = { plugins: { project: { rules: { layers: layersRule } } }, rules: { 'project/layers': 2 } };

test.each([
  ['src/cli/a.js', "import '../fuzz/b.js';", []],
  ['src/io/json/a.js', "import '../yaml/b.js';", []],
  ['src/fuzz/a.js', "import '../cli/terminal/b.js';", ['upward']],
  ['src/upgrade/a.js', "export * from '../io/b.js';", ['upward']],
  ['src/base/a.js', "await import('../index.js');", ['upward']],
  ['grammar/a.js', "export { b } from '../src/base/b.js';", ['upward']],
  ['src/new/a.js', "import '../base/b.js';", ['unlisted']],
])('in %s, %s', (file, code, expected) => {
  const messages = new Linter({ cwd: root }).verify(code, config, join(root, file));
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
