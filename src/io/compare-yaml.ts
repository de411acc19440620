// Compares how two YAML texts of the same data are laid out.
import { isDeepStrictEqual } from 'node:util';
import { load, YAML11_SCHEMA } from 'js-yaml';
import { inStep } from './compare.js';

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

async function* linesOf(texts: AsyncIterable<string>): AsyncGenerator<Line> {
  let [number, unfinished] = [0, ''];
  for await (const piece of texts) {
    const lines = piece.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const line of lines) yield { number: ++number, text: line.replace(/\r$/, '') };
  }
  yield { number: number + 1, text: unfinished };
}

/** The lines without what only ends or starts a document: its markers, and the empty lines before them. */
async function* bodyLinesOf(texts: AsyncIterable<string>): AsyncGenerator<Line> {
  let empty = 0;
  for await (const line of linesOf(texts)) {
    if (line.text === '') empty++;
    else if (line.text === '---' || line.text === '...') empty = 0;
    else {
      for (; empty > 0; empty--) yield { number: line.number - empty, text: '' };
      yield line;
    }
  }
}

/** Quotes and escapes may change, unless an older reader needs them: to YAML 1.1, a bare `NO` is false. */
function differOnlyInQuotes(one: string, other: string): boolean {
  if (!/["']/.test(one) || one.search(/\S/) !== other.search(/\S/)) return false;
  try {
    return isDeepStrictEqual(load(one, { schema: YAML11_SCHEMA }), load(other, { schema: YAML11_SCHEMA }));
  } catch {
    return false;
  }
}

/** The first line of `original` that `copy` has in another form, and that form. */
export function firstChangedLine(
  original: AsyncIterable<string>,
  copy: AsyncIterable<string>,
): Promise<{ line: Line; changed: string } | undefined> {
  return inStep([bodyLinesOf(original), bodyLinesOf(copy)], async (nextOriginal, nextCopy) => {
    for (let line; (line = await nextOriginal());) {
      const changed = (await nextCopy())?.text ?? '';
      if (line.text !== changed && !differOnlyInQuotes(line.text, changed)) return { line, changed };
    }
    return undefined;
  });
}
