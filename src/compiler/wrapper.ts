// Runs the probe on releases without `typst eval`, in a document that includes the user's.
// The answers leave in the message of a failed assertion. Unlike a `metadata`, that is nothing a query could find.
import { realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { printString } from '../../grammar/forms/string.js';
import { beforeEndingSignal } from '../base/signals.js';
import type { Flags } from './flags.js';
import type { Identity } from './identify.js';
import { probe, selected, type Entry, type Probed, type Selection } from './probe.js';
import { run, type Launch } from './process.js';

export interface Wrapping {
  launch: Launch;
  identity: Identity;
  /** The document's file, or its text if it came from standard input. */
  document: string | Buffer;
  selection: Selection;
  flags: Flags;
}

/** Where the probe stands. `foreground` adds nothing to the flow of pages, but a document can override it. */
type Place = 'foreground' | 'end';

const marker = 'typst-repr-answers:';

function wrapperOf(body: string, { identity, selection }: Wrapping, place: Place): string {
  const hasContext = identity.has('context');
  const data = selected(selection, hasContext ? '' : 'spot');
  const report = `assert(false, message: "${marker}" + json.encode(probe(${data}), pretty: false))`;
  const once = place === 'end' ? report : `if ${hasContext ? 'here()' : 'spot'}.page() == 1 { ${report} }`;
  const hook = hasContext ? `context ${once}` : `locate(spot => ${once})`;
  return `#{${probe}${place === 'end' ? `${body}\n${hook}` : `set page(foreground: ${hook})\n${body}`}\n}`;
}

async function compile(wrapping: Wrapping, input: string, flags: Flags, stdin?: string): Promise<Probed> {
  const args = flags
    .without('field', 'one', 'color', 'diagnostic-format')
    .plus('--diagnostic-format=short')
    .around('query', input, '<typst-repr>');
  const { stderr } = await run(wrapping.launch, args, stdin);
  const hasDownloaded = stderr.includes('downloading @');
  const json = new RegExp(`assertion failed: ${marker}([^\\n]*)`).exec(stderr)?.[1];
  try {
    return { entries: JSON.parse(json!) as Entry[], hasDownloaded };
  } catch {
    return { failure: 'Typst could not tell the types from inside a wrapper', hasDownloaded };
  }
}

/** To 0.10 the wrapper has to be a file inside the project's root. */
async function compileFile(
  wrapping: Wrapping,
  folder: string,
  flags: Flags,
  wrapper: string,
): Promise<Probed> {
  const file = join(folder, `.typst-repr-${Math.random().toString(36).slice(2)}.typ`);
  const remove = (): void => rmSync(file, { force: true });
  const stopWatching = beforeEndingSignal(remove);
  try {
    writeFileSync(file, wrapper, { flag: 'wx' });
    return await compile(wrapping, file, flags);
  } finally {
    stopWatching();
    remove();
  }
}

async function probeAt(wrapping: Wrapping, place: Place): Promise<Probed> {
  const { identity, document, flags } = wrapping;
  if (typeof document !== 'string') {
    const body = `eval(${printString(new TextDecoder().decode(document))}, mode: "markup")`;
    return compile(wrapping, '-', flags, wrapperOf(body, wrapping, place));
  }
  try {
    if (!statSync(document).isFile())
      return { failure: 'the document is no file, and can be read only once' };
    // As Typst finds them, links followed.
    const file = realpathSync.native(document);
    const root = realpathSync.native(flags.get('root') ?? process.env.TYPST_ROOT ?? dirname(file));
    const path = `/${relative(root, file).replaceAll(sep, '/')}`;
    const wrapper = wrapperOf(`include ${printString(path)}`, wrapping, place);
    const rooted = flags.without('root').plus(`--root=${root}`);
    return await (identity.has('standardInput')
      ? compile(wrapping, '-', rooted, wrapper)
      : compileFile(wrapping, dirname(file), rooted, wrapper));
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    return { failure: `cannot put a wrapper around the document (${error.message})` };
  }
}

export async function probeInWrapper(wrapping: Wrapping): Promise<Probed> {
  if (!wrapping.identity.has('strayPage')) return probeAt(wrapping, 'end');
  const probed = await probeAt(wrapping, 'foreground');
  return probed.entries ? probed : { ...probed, ...(await probeAt(wrapping, 'end')) };
}
