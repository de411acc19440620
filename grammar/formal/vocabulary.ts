// Chevrotain's token types: one for each kind of token, and one for each fixed token, which has as its categories
// the kinds that it is also of. So `"round"` serves as a string, and `year: ` as the name of a field.
import type { IToken, TokenType } from 'chevrotain';
import { isPunctuationSymbolAt } from '../lexical.js';
import { maxNesting, type Span } from '../reading.js';
import { literals } from './literals.js';
import type { Terminal } from './notation.js';
import { BARE_SYMBOL, numberWords, OPAQUE, quoted, terminals } from './terminals.js';
import { tokenize } from './tokenize.js';
import { loadChevrotain } from './toolkit.js';

/** The parser recurses, so it is shown no deeper brackets. The margin is for a stroke's, which count for no level. */
const maxBrackets = maxNesting + 8;

/** -1, 0 or 1. Strings, labels and text can hold brackets that open nothing. */
function bracketsOpenedBy(token: string): number {
  if (token === '[(') return 1;
  return /^["<[]/.test(token) ? 0 : Number(token.includes('(')) - Number(token.includes(')'));
}

export class Vocabulary {
  readonly #types = new Map<string, TokenType>();
  readonly #literals = new Map<string, TokenType>();
  readonly #sources = new Map<TokenType, string | Terminal>();
  /** Of a token that no production can use. */
  readonly #unusable = loadChevrotain().createToken({ name: 'UNUSABLE' });

  constructor() {
    for (const terminal of terminals.toReversed())
      this.#types.set(terminal.name, this.#create(terminal, terminal.within ? [terminal.within] : []));
    for (const text of [...literals(), ...numberWords()]) {
      const kinds = terminals.filter((terminal) => terminal.matches(text));
      this.#literals.set(text, this.#create(text, kinds));
    }
  }

  #create(source: string | Terminal, kinds: Terminal[]): TokenType {
    const type = loadChevrotain().createToken({
      name: typeof source === 'string' ? quoted(source) : source.name,
      categories: kinds.map((kind) => this.typeOf(kind)),
    });
    this.#sources.set(type, source);
    return type;
  }

  get types(): TokenType[] {
    return [...this.#sources.keys(), this.#unusable];
  }

  typeOf(source: string | Terminal): TokenType {
    return (typeof source === 'string' ? this.#literals.get(source) : this.#types.get(source.name))!;
  }

  sourceOf(type: TokenType): string | Terminal {
    return this.#sources.get(type)!;
  }

  #classify(text: string): TokenType {
    const kind = terminals.find((terminal) => terminal.matches(text));
    return kind ? this.typeOf(kind) : this.#unusable;
  }

  /** The tokens of `input`, up to the first that is unusable or too deep. */
  tokensOf(input: string, opaque?: Span): IToken[] {
    const { createTokenInstance } = loadChevrotain();
    const tokens: IToken[] = [];
    const seen = new Map<string, TokenType>();
    let brackets = 0;
    for (const span of tokenize(input, opaque)) {
      const text = input.slice(span.start, span.end);
      let type = span === opaque ? this.typeOf(OPAQUE) : (this.#literals.get(text) ?? seen.get(text));
      if (isPunctuationSymbolAt(input, span.start)) type = this.typeOf(BARE_SYMBOL);
      if (!type) seen.set(text, (type = this.#classify(text)));
      if (span !== opaque) brackets += bracketsOpenedBy(text);
      if (brackets > maxBrackets) type = this.#unusable;
      tokens.push(createTokenInstance(type, text, span.start, span.end - 1, NaN, NaN, NaN, NaN));
      if (type === this.#unusable) break;
    }
    return tokens;
  }
}
