// Typst 0.12, as a Node binding. Its own query sorts keys and writes `1.0` as `1`, so the document serializes.
import { createRequire } from 'node:module';
import { root } from './project.js';
import { encodedQuery, Refusal, type Request } from './request.js';

interface NodeCompiler {
  query(document: { mainFileContent: string }, request: Request): unknown[];
}

let compiler: NodeCompiler | undefined;

export function queryBinding(source: string, request: Request): string {
  compiler ??= createRequire(import.meta.url)('typst-0.12').NodeCompiler.create({ workspace: root });
  const mainFileContent = `${source}\n#context [#metadata(${encodedQuery(request)}) <export>]`;
  try {
    const [text] = compiler!.query({ mainFileContent }, { selector: '<export>', field: 'value' });
    return `${text}\n`;
  } catch (error) {
    throw new Refusal(`Typst 0.12: ${(error as { code: string }).code}`);
  }
}
