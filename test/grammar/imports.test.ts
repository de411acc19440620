import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';

const files = readdirSync('grammar', { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.ts'),
);

// Imports of types count too, since a reader has to follow them.
const imports = new Map(
  files.map((file) => [
    file,
    ts
      .preProcessFile(readFileSync(join('grammar', file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, 'ts'))),
  ]),
);

function reachedFrom(file: string): Set<string> {
  const reached = new Set(imports.get(file));
  for (const one of reached) for (const next of imports.get(one)!) reached.add(next);
  return reached;
}

test('only the forms that hold other values, and the files that choose among all forms, import each other', () => {
  expect(files.filter((file) => reachedFrom(file).has(file)).sort()).toEqual(
    ['by-type', 'collection', 'content', 'print-value', 'selector', 'value'].map((name) =>
      join('forms', `${name}.ts`),
    ),
  );
});
