// Writes runs of text, each with the marks around it, as the Markdown of one paragraph, heading or cell.
import { delimit, isLink, type Mark, type Token } from './emphasis.js';
import { between, escapeLabel, escapeLine, escapeText, fenceFor } from './escape.js';

/** Only a paragraph can take several lines, and in a cell a bar must be escaped everywhere. */
export type Place = 'paragraph' | 'heading' | 'cell';

/** A `gap` is white space, a `break` ends a line, and `markup` is written as it is. */
export interface Run {
  kind: 'text' | 'gap' | 'break' | 'code' | 'formula' | 'markup';
  text: string;
  /** From the outside in. */
  marks: readonly Mark[];
}

const isBlank = ({ kind }: Run): boolean => kind === 'gap' || kind === 'break';

function sharedLength(one: readonly Mark[], other: readonly Mark[]): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** A mark cannot start or end with white space, so that keeps only the marks that go on at both its sides. */
function unmarkEdges(runs: Run[]): void {
  for (const step of [1, -1]) {
    let beside: readonly Mark[] = [];
    for (let index = step > 0 ? 0 : runs.length - 1; runs[index]; index += step) {
      const run = runs[index]!;
      if (isBlank(run) && run.marks !== beside) run.marks = beside.slice(0, sharedLength(run.marks, beside));
      beside = run.marks;
    }
  }
}

/** Joins neighbours that Markdown cannot keep apart, and drops the spaces and breaks that HTML does not show. */
function joined(runs: Run[]): Run[] {
  while (runs.at(-1)?.kind === 'break' || (runs.at(-1)?.kind === 'gap' && runs.at(-1)!.text === ' '))
    runs.pop();
  unmarkEdges(runs);
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    const kind = run.kind === 'gap' ? 'text' : run.kind;
    const goesOn =
      last?.kind === kind &&
      last.marks.length === run.marks.length &&
      sharedLength(last.marks, run.marks) === run.marks.length;
    if (goesOn && (kind === 'text' || kind === 'code')) last.text += run.text;
    else {
      // `$x$$y$` would be one formula.
      if (goesOn && kind === 'formula') result.push({ kind: 'text', text: ' ', marks: run.marks });
      result.push({ kind, text: run.text, marks: run.marks });
    }
  }
  return result;
}

function codeSpan(code: string, place: Place): string {
  // Readers disagree on whether `\\|` ends a cell.
  if (place === 'cell' && code.includes('\\|')) return `<code>${escapeLabel(code)}</code>`;
  const fence = fenceFor(code, 1);
  const pad = /^`|`$/.test(code) || (code[0] === ' ' && code.endsWith(' ') && /[^ ]/.test(code)) ? ' ' : '';
  return fence + pad + code + pad + fence;
}

function written({ kind, text, marks }: Run, place: Place): string {
  if (kind === 'break') return place === 'paragraph' ? '\n' : '<br>';
  if (kind === 'code') return codeSpan(text, place);
  if (kind === 'formula')
    return `$${place === 'cell' ? text.replace(/\\./gs, (pair) => (pair === '\\|' ? '|' : pair)) : text}$`;
  if (kind === 'markup') return text;
  return marks.some(isLink) ? escapeLabel(text) : escapeText(text);
}

export function lineOf(runs: Run[], place: Place): string {
  const tokens: Token[] = [];
  const texts: number[] = [];
  let open: readonly Mark[] = [];
  function moveTo(marks: readonly Mark[]): void {
    const shared = sharedLength(open, marks);
    for (const mark of open.slice(shared).reverse()) tokens.push({ text: mark.close, closes: mark });
    for (const mark of marks.slice(shared)) tokens.push({ text: mark.open, opens: mark });
    open = marks;
  }
  for (const run of joined(runs)) {
    if (run.marks !== open) moveTo(run.marks);
    if (run.kind === 'text') texts.push(tokens.length);
    tokens.push({ text: written(run, place) });
  }
  moveTo([]);
  for (const index of texts) {
    const [before, token, after] = [tokens[index - 1], tokens[index]!, tokens[index + 1]];
    token.text = between(before?.text.at(-1) ?? '', token.text, after?.text[0] ?? '');
  }
  delimit(tokens);

  const line = tokens.map(({ text }) => text).join('');
  if (place === 'cell') return line.replaceAll('|', '\\|');
  if (place === 'heading') return line.replace(/#$/, '\\#');
  return line.split('\n').map(escapeLine).join('\\\n');
}
