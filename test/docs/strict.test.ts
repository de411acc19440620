// Compiles every script of the manual and of examples/ as TypeScript, under `strict`, against the built package.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { root } from '../support/cli.js';
import { blocksOf, pages } from './pages.js';

const ts = createRequire(import.meta.url)('typescript');

const scripts = [
  ...pages.flatMap((page) =>
    blocksOf(page, '(?:[jt]s|javascript|typescript)').map(([, code], index) => [
      `${page} ${index + 1}`,
      code,
    ]),
  ),
  ...readdirSync(join(root, 'examples'))
    .filter((name) => /\.m?[jt]s$/.test(name))
    .map((name) => [`examples/${name}`, readFileSync(join(root, 'examples', name), 'utf8')]),
];

const faulty = [
  ['a type error', "import { toIso, upgrade } from 'typst-repr';\ntoIso(upgrade('1pt'));", 'not assignable'],
  ['an implicit any', 'export const same = (x) => x;', "implicitly has an 'any' type"],
  ['a cast', "export const n = JSON.parse('1') as number;", 'a cast'],
  ['a `!`', 'export const n = [1].at(0)!;', 'a cast'],
  ['an `any`', 'export const n: any = 1;', 'a cast'],
  ['a silenced error', '// @ts-' + 'ignore\nexport const n: string = 1;', 'a cast'],
];

// The files exist only in memory, but inside the package, so that its name resolves through `exports`.
const fileOf = (name) => join(root, `${name.replace(/\W/g, '-')}.mts`);
const files = new Map([...scripts, ...faulty].map(([name, code]) => [fileOf(name), code]));
const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};
const program = ts.createProgram([...files.keys()], options, {
  ...ts.createCompilerHost(options),
  getSourceFile: (file, version) =>
    ts.createSourceFile(file, files.get(file) ?? readFileSync(file, 'utf8'), version),
});

const hasCast = (node) =>
  (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) ||
  ts.isNonNullExpression(node) ||
  node.kind === ts.SyntaxKind.AnyKeyword ||
  ts.forEachChild(node, hasCast);

function faultsOf(name) {
  const file = program.getSourceFile(fileOf(name));
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
  return hasCast(file) || file.text.includes('@ts-') ? [...errors, 'a cast'] : errors;
}

test.each(scripts)('%s compiles with no cast', (name) => {
  expect(faultsOf(name)).toEqual([]);
});

test.each(faulty)('%s would be found', (name, _, fault) => {
  expect(faultsOf(name)).toEqual([expect.stringContaining(fault)]);
});
