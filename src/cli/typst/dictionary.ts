// Writes one dictionary an entry at a time, so that no entry has to wait for the last.
import { limits } from '../../base/limits.js';
import type { Format } from '../../io/format.js';
import { convertChunks } from '../../io/pipeline.js';
import type { Operation } from '../../tree/tree.js';
import { joined } from '../../compiler/tagged-data.js';

/** A key, and its value as compact JSON. */
export type Entry = [key: string, json: Buffer];

export interface DictionaryLayout {
  to: Format;
  pretty?: boolean;
  /** Writes a bare object, without the tagged wrapper. */
  isPlain: boolean;
}

const unchanged: Operation = { maxNesting: limits.taggedNesting, run() {} };

/** Latin-1 keeps every byte as it is. */
const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

/** The entry without braces around it, as it would stand in a bare object. */
async function textOf([key, json]: Entry, { to, pretty }: DictionaryLayout): Promise<string> {
  const member = Buffer.concat([Buffer.from(`${JSON.stringify(key)}:`), json]);
  if (to === 'json' && !pretty) return member.toString('latin1').replace(/\n$/, '');
  // A second member on a line of its own keeps whatever ends a YAML document out of the first.
  const object = [Buffer.from('{'), member, Buffer.from(',"":0}')];
  const chunks = convertChunks(object, '', unchanged, { from: 'json', to, pretty, writes: 'tagged' });
  const text = (await joined(chunks)).toString('latin1').trimEnd();
  return to === 'json'
    ? text.slice('{\n'.length, text.lastIndexOf(','))
    : text.slice(0, text.lastIndexOf('\n'));
}

/** What stands before the entries, between two and after them, and the whole text if there are none. */
function frameOf({ to, pretty, isPlain }: DictionaryLayout): [string, string, string, string] {
  if (to === 'yaml') {
    const head = 'type: dictionary\nentries:';
    return isPlain ? ['', '\n', '\n', '{}\n'] : [`${head}\n`, '\n', '\n', `${head} {}\n`];
  }
  if (!pretty) {
    const [head, tail] = isPlain ? ['{', '}\n'] : ['{"type":"dictionary","entries":{', '}}\n'];
    return [head, ',', tail, head + tail];
  }
  const head = '{\n  "type": "dictionary",\n  "entries": {';
  return isPlain ? ['{\n', ',\n', '\n}\n', '{}\n'] : [`${head}\n`, ',\n', '\n  }\n}\n', `${head}}\n}\n`];
}

export async function* dictionaryChunks(
  entries: AsyncIterable<Entry>,
  layout: DictionaryLayout,
): AsyncGenerator<Buffer> {
  const [head, between, tail, empty] = frameOf(layout);
  const isIndented = !layout.isPlain && (layout.to === 'yaml' || layout.pretty);
  let isFirst = true;
  for await (const entry of entries) {
    const text = await textOf(entry, layout);
    yield bytesOf((isFirst ? head : between) + (isIndented ? text.replace(/^(?=.)/gm, '  ') : text));
    isFirst = false;
  }
  yield bytesOf(isFirst ? empty : tail);
}
