import { stringify } from '../../values/stringify.js';
import { requireStringSize } from '../json/sizes.js';
import { nonFiniteFloats, rootNode, type Document } from './document.js';
import { TextOutput, type DocumentWriter } from './writer.js';

/** Writes one line for each root. In an old export a float that JSON lacks is `null`, as Typst writes it. */
export function jsonWriter(isTagged: boolean): DocumentWriter {
  const output = new TextOutput();

  function quoted(text: string): string {
    const json = JSON.stringify(text);
    if (isTagged) requireStringSize(Buffer.byteLength(json));
    return json;
  }

  function scalar(text: string): string {
    const float = nonFiniteFloats.get(text);
    return float === undefined ? text : isTagged ? stringify(float) : 'null';
  }

  function write(document: Document, node: number): void {
    const kind = document.kind(node);
    if (kind === 'string') return output.write(quoted(document.text(node)));
    if (kind === 'scalar') return output.write(scalar(document.text(node)));
    output.write(kind === 'array' ? '[' : '{');
    for (let child = document.first(node); child !== undefined;) {
      if (kind === 'object') output.write(`${quoted(document.key(child))}:`);
      write(document, child);
      if ((child = document.next(node, child)) !== undefined) output.write(',');
    }
    output.write(kind === 'array' ? ']' : '}');
  }

  return {
    part(document, index) {
      if (index !== undefined) output.write(index === 0 ? '[' : ',');
      write(document, rootNode);
      if (index === undefined) output.write('\n');
    },
    closeArray: (length) => output.write(length === 0 ? '[]\n' : ']\n'),
    take: () => output.take(),
  };
}
