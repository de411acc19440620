// Typst 0.8, in WebAssembly. This build has no fonts and no query, so a failed assertion carries the result out.
import { readFileSync } from 'node:fs';
import { files } from './project.js';
import { encodedQuery, Refusal, type Request } from './request.js';

interface WebCompiler {
  reset(): void;
  map_shadow(path: string, content: Uint8Array): void;
  add_source(path: string, source: string): void;
  compile(path: string, format: 'vector'): void;
}

const folder = new URL('../node_modules/typst-0.8/pkg/', import.meta.url);
let program: WebAssembly.Module | undefined;
let crashes = 0;

async function start(): Promise<WebCompiler> {
  program ??= new WebAssembly.Module(readFileSync(new URL('typst_ts_web_compiler_bg.wasm', folder)));
  // A crash spoils the instance, and only a fresh import of the bindings makes another.
  const bindings = await import(new URL(`typst_ts_web_compiler.mjs?${crashes}`, folder).href);
  bindings.initSync(program);
  const builder = new bindings.TypstCompilerBuilder();
  builder.set_dummy_access_model();
  return builder.build();
}

let compiler: Promise<WebCompiler> | undefined;
/** How many sources the present instance has compiled. */
let runs = 0;

/** The compiler's errors, as Rust prints them for debugging. */
async function errorsOf(source: string): Promise<string> {
  const started = (compiler ??= start());
  const current = await started;
  // Another source has crashed it meanwhile.
  if (compiler !== started) return errorsOf(source);
  const isFresh = runs++ === 0;
  const { error: log } = console;
  // A crash logs its stack, though it is only one more way to refuse a source.
  console.error = () => {};
  try {
    current.reset();
    for (const [name, text] of Object.entries(files)) current.map_shadow(`/${name}`, Buffer.from(text));
    // Under a name that it has seen, 0.8 answers a query from the cache of an earlier source.
    const file = `/main-${runs}.typ`;
    current.add_source(file, source);
    current.compile(file, 'vector');
    return '';
  } catch (thrown) {
    if (typeof thrown === 'string') return thrown;
    crashes++;
    [compiler, runs] = [undefined, 0];
  } finally {
    console.error = log;
  }
  // An instance never frees its caches, so only a fresh one shows that this source is the cause.
  return isFresh ? 'crashed' : errorsOf(source);
}

/** JSON has no raw control characters, so Rust escapes only quotes, backslashes and unprintable characters in it. */
const unescape = (text: string): string =>
  text.replace(/\\(?:u\{(\w+)\}|(.))/g, (_, hex, character) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : character,
  );

const onlyTheResult =
  /^\[SourceDiagnostic \{[^"]*"assertion failed: (\[.*\])", trace: \[\], hints: \[\] \}\]$/s;

export async function queryWasm(source: string, request: Request): Promise<string> {
  const errors = await errorsOf(
    `${source}\n#locate(at => assert(false, message: ${encodedQuery(request, 'at')}))`,
  );
  const result = onlyTheResult.exec(errors)?.[1];
  if (result === undefined) throw new Refusal(`Typst 0.8: ${errors}`);
  return unescape(result);
}
