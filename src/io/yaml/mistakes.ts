// Much that is not an export passes for YAML, or fails as YAML with a message that hides the cause.
import { read } from '../../../grammar/read.js';
import { foreignText } from '../format.js';
import { diagnosticError, isDiagnostic, placeIn, ReprInputError } from '../input-error.js';

/** A message of the compiler can be valid YAML. Its frame gives it away, unless that stands in a block of text. */
export const framedDiagnosticIn = (text: string): number =>
  text.search(/(?<=^|\n)(?:warning|error): (?!\|\d?[-+]?\n)[^\n]*\n *(?:┌─|= hint: )/);

/** Refuses a file whose first root is a bare string, unless it looks as Typst writes one: a line, then an empty one. */
export function refuseProse(text: string, root: string, isGuessed: boolean): void {
  if (/^(?:---|[|'"])/.test(text) || /^[^\n]*\n\n(?:---|$)/.test(text)) return;
  if (isDiagnostic(text)) throw diagnosticError(placeIn(text, 0));
  const foreign = /\n\S/.test(text) || isGuessed ? foreignText(text) : undefined;
  if (foreign) throw foreign;
  if (!isGuessed || read(root).value) return;
  throw new ReprInputError('expected JSON or YAML data, found plain text', {
    ...placeIn(text, text.search(/\S/)),
    hint: 'to read it as one YAML string, pass --from yaml',
  });
}

/** A better error than the parser's, if the file's start or the faulty line shows the cause. */
export function explained(
  error: ReprInputError,
  head: string,
  lineAt: (line: number) => string,
): ReprInputError {
  if (!error.reason.startsWith('invalid YAML')) return error;
  if (isDiagnostic(head)) return diagnosticError(placeIn(head, 0));
  const { line } = error.position!;
  // The parser may notice only on the line after.
  for (const suspect of [line, line - 1]) {
    const text = lineAt(suspect);
    const { 1: margin, 2: character } = /^([- ]*)([\t\u00a0])/.exec(text) ?? [];
    if (margin === undefined) continue;
    return new ReprInputError(
      `invalid YAML: expected spaces as indentation, found a ${character === '\t' ? 'tab' : 'no-break space'}`,
      { ...placeIn(text, margin.length), position: { line: suspect, column: margin.length + 1 } },
    );
  }
  return error;
}
