import { read } from '../../../grammar/read.js';
import { ReprDataError } from '../../base/errors.js';
import { formatBytes, limits } from '../../base/limits.js';
import { Branch, DocumentTree, nodeAt, type Cursor } from '../../tree/document.js';
import type { Operation } from '../../tree/tree.js';
import type { DocumentWriter, Piece } from '../document-writer.js';
import {
  diagnosticError,
  isDiagnostic,
  emptyError,
  located,
  placeIn,
  ReprInputError,
} from '../input-error.js';
import type { Stage } from '../stage.js';
import { Composer } from './compose.js';
import { sectionsOf } from './split.js';

export interface YamlSource {
  /** Whether only the content suggested YAML, which any prose does. */
  isGuessed: boolean;
  /** Called before the end, if the input has comments, which the output will lack. */
  onComments(): void;
}

/** A diagnostic can be valid YAML, so it is told by what follows its first line: its frame, or the data. */
function refuseDiagnostics(text: string): void {
  const framed = /^(?:warning|error): [^\n]*\n *(?:┌─|= hint: )/m.exec(text);
  const isAbove =
    isDiagnostic(text) && (!/^(?:warning|error)/.test(text) || /^[^\n]*\n\s*(?:[[{"]|- )/.test(text));
  if (framed || isAbove) throw diagnosticError(placeIn(text, isAbove ? 0 : framed!.index));
}

/** Typst ends YAML with an empty line. A bare string without one is more likely a mistake than an export. */
function refuseProse(text: string, root: unknown): void {
  if (typeof root !== 'string' || text.endsWith('\n\n') || /^(?:---|\|)/.test(text) || read(root).value)
    return;
  throw new ReprInputError('expected JSON or YAML data, found plain text', {
    ...placeIn(text, text.search(/\S/)),
    hint: 'to read it as one YAML string, pass --from yaml',
  });
}

function* piecesOf(text: string, operation: Operation, source: YamlSource): Generator<Piece> {
  const composer = new Composer(text, operation.maxNesting * limits.yamlNestingShare);
  let [items, isPreviewed] = [0, false];
  // A piece is given out once it is known whether the next section continues it.
  let held: Omit<Piece, 'closes'> | undefined;

  for (const section of sectionsOf(text)) {
    const tree = new DocumentTree(true);
    const documents = composer.compose(section);
    if (source.isGuessed && !held) refuseProse(text, documents.values[0]);
    const parts = documents.values.flatMap((node, index): [Cursor, number[]][] => {
      if (index > 0 || !section.continues) items = 0;
      if (!(node instanceof Branch) || node.keys) return [[{ parent: documents, index }, []]];
      return node.values.map((_, item) => [{ parent: node, index: item }, [items++]]);
    });
    try {
      if (!isPreviewed) parts.some(([part, steps]) => operation.preview?.(tree, part, steps));
      isPreviewed = true;
      for (const [part, steps] of parts) operation.run(tree, part, steps);
    } catch (error) {
      throw error instanceof ReprDataError
        ? located(error, tree.blamed === undefined ? {} : placeIn(text, tree.blamed))
        : error;
    }
    for (const index of documents.values.keys()) {
      const opens = index > 0 || !section.continues;
      if (held) yield { ...held, closes: opens };
      held = { node: nodeAt({ parent: documents, index }), opens };
    }
  }
  if (!held) throw emptyError();
  if (composer.hasComments) source.onComments();
  yield { ...held, closes: true };
}

export function fromYaml(operation: Operation, write: DocumentWriter, source: YamlSource): Stage {
  const chunks: string[] = [];
  let size = 0;
  return {
    push(chunk) {
      if ((size += chunk.length) > limits.yamlBytes)
        throw new ReprInputError(`expected at most ${formatBytes(limits.yamlBytes)} of YAML`, {
          hint: 'export as JSON, which streams at any size',
        });
      // The decoder never cuts a character.
      chunks.push(chunk.toString());
      return [];
    },
    *finish() {
      const text = chunks.splice(0).join('').replaceAll('\r\n', '\n');
      refuseDiagnostics(text);
      for (const piece of piecesOf(text, operation, source)) yield Buffer.from(write(piece));
    },
  };
}
