// Writes the declarations once, as CommonJS, beside the build for Node. Those of the ES modules re-export them.
import { createRequire } from 'node:module';
import { entries, usesDualPackage } from './entries.mjs';
import { specifier, target, write } from './files.mjs';

const ts = createRequire(import.meta.url)('typescript');

const relativeImports = /(?<=(?:from |import |import\()["'])\.[^"']*\.js(?=["'])/g;
const entryFiles = entries.map((entry) => `${entry}.js`);
const mainEntry = 'src/index.js';
const declarationOf = (file) => file.replace(/\.js$/, '.d.ts');

/** The declarations that the entries lead to, by the name that imports them. */
function emit() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  // Checking the types would double the time, and is the job of `npm run typecheck`.
  const program = ts.createProgram(fileNames, { ...options, noCheck: true });
  const texts = new Map(entryFiles.map((file) => [file, undefined]));
  for (const file of texts.keys()) {
    const source = program.getSourceFile(file.replace(/\.js$/, '.ts'));
    const { diagnostics } = program.emit(source, (_, text) => texts.set(file, text), undefined, true);
    if (diagnostics.length > 0)
      throw new Error(
        `${source.fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`,
      );
    for (const path of texts.get(file).match(relativeImports) ?? [])
      if (!texts.has(target(file, path))) texts.set(target(file, path), undefined);
  }
  return texts;
}

export function buildDeclarations() {
  const texts = emit();
  // With `declaration`, TypeScript can name a type that a user's code infers only if it has read the main entry.
  for (const file of entryFiles.filter((file) => file !== mainEntry))
    texts.set(file, `import type {} from '${specifier(file, mainEntry)}';\n${texts.get(file)}`);
  for (const [file, text] of texts) write(`dist/node/${declarationOf(file)}`, text);

  const forModules = new Set(entryFiles);
  for (const file of forModules) {
    const text = texts.get(file).replace(relativeImports, (path) => {
      const imported = target(file, path);
      if (imported !== mainEntry && !usesDualPackage(texts.get(imported)))
        return specifier(file, `node/${imported}`);
      forModules.add(imported);
      return path;
    });
    write(`dist/${declarationOf(file)}`, text);
  }
}
