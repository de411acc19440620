// Lays out block YAML as Typst does. A dialect spells the scalars. A tagged file gets nothing that the reader would refuse.
import { nestingError, ReprDataError } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import { rootNode, type Document } from '../document/document.js';
import { TextOutput, type DocumentWriter } from '../document/writer.js';
import { oversizedItem, oversizedScalar } from './sizes.js';

/** Its texts stand at the left margin, with any further lines of a string indented by two spaces. */
export interface Dialect {
  /** A string with its line break, as the root or else as it follows `- `. */
  string(text: string, isSingleQuoted: boolean, isRoot: boolean): string;
  /** A key up to its colon: `a:`, or on lines of their own `? a` and `:`. */
  key(text: string): string;
  scalar(text: string): string;
  /** Whether a file that starts with this text needs a `---` before it. */
  needsMarker(start: string): boolean;
  /** What ends a document, after its last leaf. */
  end(lastLeaf: string): string;
}

const step = '  ';

/** Indents whatever follows a line break, but not an empty line. */
export const indented = (text: string, margin: string): string =>
  margin === '' ? text : text.replace(/[\n\u2028\u2029](?![\n\u2028\u2029]|$)/g, `$&${margin}`);

const refusal = (reason: string): ReprDataError =>
  new ReprDataError('unsupported', [], reason, 'pass --to json, which has room for more');

/** An old export is written whatever its size, since a downgrade must take all that an upgrade wrote. */
export function yamlWriter(dialect: Dialect, isTagged: boolean): DocumentWriter {
  const output = new TextOutput();
  let lastLeaf = '';
  let itemStart = 0;

  function write(text: string): void {
    if (output.length === 0 && dialect.needsMarker(text)) output.write('---\n');
    output.write(text);
    const excess = isTagged && oversizedItem(output.length - itemStart);
    if (excess) throw refusal(`${excess}, once it is written`);
  }

  function writeFitting(text: string): void {
    const excess = isTagged && oversizedScalar(text);
    if (excess) throw refusal(excess);
    write(text);
  }

  function leafText(document: Document, node: number, isRoot: boolean): string {
    const shape = document.shape(node);
    if (shape === 'array' || shape === 'object') return shape === 'array' ? '[]\n' : '{}\n';
    const text = document.text(node);
    return shape === 'scalar'
      ? `${dialect.scalar(text)}\n`
      : dialect.string(text, shape === 'single-quoted', isRoot);
  }

  const isFlat = (document: Document, node: number): boolean =>
    document.isLeaf(node) || document.first(node) === undefined;

  /** A node whose line is begun. `outer` is the margin of the collection around it, and `margin` its own. */
  function block(document: Document, node: number, outer: string, margin: string, depth: number): void {
    document.blame(node);
    if (depth >= limits.yamlNesting && !document.isLeaf(node)) throw nestingError([], limits.yamlNesting);
    if (isFlat(document, node))
      return writeFitting(indented((lastLeaf = leafText(document, node, depth === 0)), outer));

    const inner = margin + step;
    for (let child = document.first(node); child !== undefined;) {
      let below = inner;
      if (document.kind(node) === 'array') write('- ');
      else {
        const key = dialect.key(document.key(child));
        const staysOnLine = key.startsWith('? ') || isFlat(document, child);
        if (!staysOnLine && document.kind(child) === 'array') below = margin;
        writeFitting(indented(key, margin));
        write(staysOnLine ? ' ' : `\n${below}`);
      }
      block(document, child, margin, below, depth + 1);
      if ((child = document.next(node, child)) !== undefined) write(margin);
    }
  }

  function begin(startsRoot: boolean): void {
    if (startsRoot && output.length > 0) output.write('---\n');
    itemStart = output.length;
  }

  return {
    part(document, index) {
      begin(!index);
      if (index === undefined) {
        block(document, rootNode, '', '', 0);
        output.write(dialect.end(lastLeaf));
      } else {
        write('- ');
        block(document, rootNode, '', step, 1);
      }
    },
    closeArray(length) {
      begin(length === 0);
      if (length === 0) write((lastLeaf = '[]\n'));
      output.write(dialect.end(lastLeaf));
    },
    take: () => output.take(),
  };
}
