// The flags of `typst query` and `typst eval`, 0.9 to 0.15. The compiler checks them; we only look at a few.
import { show } from '../base/errors.js';
import { formats, type Format } from '../io/format.js';

/** The flags that take a value. */
// prettier-ignore
export const valueFlags: readonly string[] = [
  'field', 'in', 'format', 'root', 'input', 'target', 'features', 'font-path', 'package-path', 'package-cache-path',
  'creation-timestamp', 'jobs', 'diagnostic-format', 'color', 'cert',
];

export const switches: readonly string[] = ['ignore-system-fonts', 'ignore-embedded-fonts'];

/** Typst takes these only before the name of its command. */
const globalFlags = ['color', 'cert'];

const nameOf = (word: string): string => /^--([^=]*)/.exec(word)?.[1] ?? '';

export class Flags {
  /** Each flag is one word, as in `--root=dir`. */
  private readonly words: string[] = [];

  constructor(words: readonly string[]) {
    for (let index = 0; index < words.length; index++) {
      const word = words[index]!;
      const isSplit = valueFlags.includes(nameOf(word)) && !word.includes('=');
      this.words.push(isSplit && index + 1 < words.length ? `${word}=${words[++index]}` : word);
    }
  }

  has(name: string): boolean {
    return this.words.some((word) => nameOf(word) === name);
  }

  get(name: string): string | undefined {
    return this.words.find((word) => nameOf(word) === name)?.slice(`--${name}=`.length);
  }

  /** @throws RangeError for a format that Typst does not export. */
  get format(): Format {
    const name = this.get('format') ?? 'json';
    const format = formats.find((known) => known === name);
    if (name === 'raw')
      throw new RangeError(
        'expected --format to be json or yaml, since `raw` gives bare bytes, which have no tags',
      );
    if (!format) throw new RangeError(`expected --format to be ${formats.join(' or ')}, found ${show(name)}`);
    return format;
  }

  without(...names: string[]): Flags {
    return new Flags(this.words.filter((word) => !names.includes(nameOf(word))));
  }

  plus(...words: string[]): Flags {
    return new Flags([...this.words, ...words]);
  }

  /** The compiler's whole list of arguments. No operand can pass for a flag. */
  around(command: string, ...operands: string[]): string[] {
    const globals = this.words.filter((word) => globalFlags.includes(nameOf(word)));
    return [...globals, command, ...this.without(...globalFlags).words, '--', ...operands];
  }
}
