// What a rendering cannot say, because the data lacks it.
import { show } from '../base/errors.js';
import type { Element } from './reader.js';

const resolve = 'query the document with --resolve (`resolve: true`)';

export const lossKinds = {
  context: ['the code and result of `context`', `${resolve}; content that is never shown has no text`],
  styles: ['the set rules of styled content', `${resolve}, which reads the common set rules`],
  reference: ['the text of a reference or citation', resolve],
  number: [
    'the number of a heading, figure or equation',
    `${resolve}; content that is never shown has no number`,
  ],
  'list-kind': ['whether an item is numbered', resolve],
  numbering: ["a list's own kind of numbers", 'it is counted as 1, 2, 3'],
  generated: [
    'what an outline or a bibliography lists',
    "query the headings, or use Typst's own HTML export",
  ],
  children: ['the children of sequences, which 0.8 and 0.9 leave out', 'export with a later Typst'],
  child: ['the child of styled content, which 0.8 and 0.9 leave out', 'export with a later Typst'],
  'unknown-element': ['an element that is newer than typst-repr', 'its body is kept; update typst-repr'],
  /** Only Typst source needs these: the code of a function, the data of bytes. */
  value: ['a part of a value', 'no export holds it'],
  /** The caller says what: the data has it, but the output has no way to show it. */
  format: ['what this format cannot show', 'choose another format'],
} as const satisfies Record<string, readonly [description: string, hint: string]>;

export type LossKind = keyof typeof lossKinds;

/** One place where the output differs from the document. */
export interface ContentLoss {
  kind: LossKind;
  /** What is missing: "the text of a reference or citation". */
  description: string;
  /** The JSONPath of the element. */
  path: string;
  /** The remedy, or what was done in its place. */
  hint: string;
}

export const lostPolicies = ['error', 'omit', 'body'] as const;

export type LostPolicy = (typeof lostPolicies)[number];

export interface LossOptions {
  /** Is called for each place where the output differs from the document, such as a `context` without its text. */
  onLost?(loss: ContentLoss): void;
  /** With `error`, the first such place throws a `ReprDataError`. By default the rest is rendered. */
  lost?: LostPolicy;
}

/** @throws RangeError for an option that is not valid. */
export function checkLossOptions({ lost, onLost }: LossOptions): void {
  if (lost !== undefined && !lostPolicies.includes(lost))
    throw new RangeError(
      `expected \`lost\` to be ${lostPolicies.map(show).join(' or ')}, found ${show(lost)}`,
    );
  if (onLost !== undefined && typeof onLost !== 'function')
    throw new RangeError(`expected \`onLost\` to be a function, found ${show(onLost)}`);
}

const isSet = (field: unknown): boolean => field !== undefined && field !== null;

/** A figure shows its number only in its caption, and is numbered unless it says otherwise. */
function isNumbered({ row, fields }: Element): boolean {
  if (row.role === 'figure') return fields.numbering !== null && isSet(fields.caption);
  if (row.role === 'equation') return fields.block === true && isSet(fields.numbering);
  return row.role === 'heading' && isSet(fields.numbering);
}

/** What this element itself lacks, in any format. `parent` is the element around it. */
export function lossIn(element: Element, parent: Element | undefined): LossKind | undefined {
  const { row, fields, resolved } = element;
  switch (row.role) {
    case 'unknown':
      return 'unknown-element';
    case 'generated':
      return 'generated';
    case 'late':
      return resolved.text === undefined ? 'context' : undefined;
    case 'ref':
    case 'cite':
      // A citation without a form only adds its source to the bibliography.
      return resolved.text === undefined && fields.form !== null ? 'reference' : undefined;
    case 'styled':
      if (fields.child === undefined) return 'child';
      return Object.keys(resolved.set ?? {}).length === 0 ? 'styles' : undefined;
    case 'item': {
      // `+ a` exports just as `- a` does.
      const isTold = resolved.kind || parent?.row.role === 'list' || parent?.row.role === 'enum';
      return row.fullName === 'list.item' && !row.renamedTo && !isTold ? 'list-kind' : undefined;
    }
    default:
      if (fields.func === 'sequence' && fields.children === undefined) return 'children';
      return isNumbered(element) && resolved.number === undefined ? 'number' : undefined;
  }
}
