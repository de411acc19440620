// What is asked of a compiler, and the Typst code that gives the same data.
import { printString } from '../../grammar/forms/string.js';
import { library } from '../../grammar/releases.js';
import type { Flags } from './flags.js';
import type { Identity } from './identify.js';
import type { Launch } from './process.js';

/** A call of `typst query` or `typst eval`. */
export type Question = ({ input: string; selector: string } | { input?: string; expression: string }) & {
  flags: Flags;
  /** The document, where `input` is `-`. */
  stdin?: Buffer;
  /** Also asks what the document shows of the content: numbers, pages, references and styles. */
  resolves?: boolean;
  /** Asks for Typst's messages in colour. */
  isColored?: boolean;
};

/** A question that still lacks its document. */
export type Topic = ({ selector: string } | { expression: string }) & Omit<Question, 'input' | 'stdin'>;

/** One question to one compiler. */
export interface Session {
  launch: Launch;
  identity: Identity;
  question: Question;
}

/** A `.typ` file that has only definitions and comments, as code. Each `has("…")` in it asks the table of releases. */
export const codeOf = (file: string): string =>
  file
    .replace(/^ *\/\/.*\n|^#/gm, '')
    .replace(
      /(?<!\.)\bhas\("(\w+)"\)/g,
      (_, name: keyof typeof library) => `(sys.version >= version(${library[name].replace('.', ', ')}))`,
    );

/**
 * The user's code as one expression. It stands in the source, since a nested `eval` would have no context.
 * Code that closes the block, as `1} + {2` does, never makes the assignment.
 */
const enclosed = (expression: string): string => `{
let typst-repr-whole = false
let typst-repr-value = { let typst-repr-inside = true
${expression}
typst-repr-whole = typst-repr-inside }
assert(typst-repr-whole, message: "unexpected closing brace")
typst-repr-value
}`;

/** An expression for the data that the plain command exports. `location` is what `query` also took up to 0.10. */
export function dataOf(question: Question, location = ''): string {
  if ('expression' in question) return enclosed(question.expression);
  const [field, one] = [question.flags.get('field'), question.flags.has('one')];
  const name = field === undefined ? undefined : printString(field);
  return `{
    let found = query(eval(${printString(question.selector)}), ${location})
    ${one ? 'assert(found.len() == 1)' : ''}
    found${name ? `.filter(it => it.has(${name})).map(it => it.at(${name}))` : ''}${one ? '.first()' : ''}
  }`;
}
