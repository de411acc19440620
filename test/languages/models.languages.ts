// The generated models, under real pydantic, serde and kotlinx.serialization. Each language is built once, and then
// answers the same cases.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { root, run } from '../support/cli.js';
import { typst } from '../support/compilers.js';
import { builds, example, execute } from './builds.js';
import { content } from './content.js';
import { earlierPrograms } from './earlier-programs.js';
import { typedLoad } from './typed-load.js';
import { values } from './values.js';

const examples = { python: 'posts.py', rust: 'posts.rs', kotlin: 'Posts.kt' };

describe.each(Object.keys(builds))('%s', (language) => {
  let built;
  beforeAll(async () => void (built = await builds[language]()), 1_800_000);

  const build = {
    language,
    run: (name, input, ...args) => execute([...built.command(name), ...args], built.cwd, input),
    /** What programs/serve says to each input: `{ text }`, which is JSON, or `{ refused }`. */
    ask(command, inputs) {
      const lines = inputs.map((input) => (typeof input === 'string' ? input : JSON.stringify(input)));
      const output = build.run('serve', lines.map((line) => `${command} ${line}\n`).join(''));
      const answers = output.trimEnd().split('\n');
      expect(answers.length).toBe(inputs.length);
      return answers.map((line) =>
        line.startsWith('ok ') ? { text: line.slice(3) } : { refused: line.slice(8) },
      );
    },
    /** The same as data, with a refusal as `refused: REASON`. */
    answers: (command, inputs) =>
      build
        .ask(command, inputs)
        .map(({ text, refused }) => (text ? JSON.parse(text) : `refused: ${refused}`)),
  };

  describe('a program of 1.1.0', () => earlierPrograms(build));
  describe('the typed load', () => typedLoad(build));
  describe('values', () => values(build));
  describe('content', () => content(build));

  test.each(['0.11', '0.15'])('the example reads what Typst %s writes, in each form', (release) => {
    const document = join(root, 'examples/models/posts.typ');
    const plain = typst(release, ['query', document, '<post>', '--field', 'value']).stdout;
    const tagged = [[], ['--plain-dictionaries']].map(
      (flags) => run(['upgrade', ...flags], { input: plain }).stdout,
    );
    for (const input of [plain, ...tagged])
      expect(build.run('posts', input)).toBe(
        '100%: 85.0 pt, #0b1621\n' +
          'Margins that breathe: 272.0 pt, #61a3e6\n  A wide margin\n  Margins by "paper size"\n',
      );
    expect(example(examples[language]).split('\n').length).toBeLessThan(40);
  });

  test('the readers of old strings pass the fuzzer', () => {
    const reader = [...built.command('serve'), 'fuzz'].map((part) => `'${part}'`).join(' ');
    const only = 'dimension,keyword,time,version,label,color';
    const flags = ['--only', only, '--count', '4000', '--seed', '1', '--timeout', '120'];
    const { status, stdout } = run(['fuzz', '--against', reader, ...flags]);
    expect(stdout).toMatch(/^Passed all \d{4} cases/m);
    expect(status).toBe(0);
  }, 600_000);

  if (language !== 'kotlin')
    test('the linters find nothing in the models and the example', () => {
      for (const command of built.linters) expect(() => execute(command, built.cwd)).not.toThrow();
    }, 900_000);

  if (language === 'python') {
    const source = readFileSync(join(root, 'test/languages/programs/checks.py'), 'utf8');
    test.each(source.match(/(?<=^def )\w+(?=\(\))/gm))('%s', (name) =>
      expect(build.run('checks', '', name)).toBe('ok\n'),
    );
  }
});
