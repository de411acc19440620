// The Chevrotain parser of the productions. It builds no values: it accepts a string, or says where it stopped
// and what could have come there.
import type { IParserErrorMessageProvider, IToken, Rule } from 'chevrotain';
import { opaqueSpans } from '../lexical.js';
import type { Goal } from '../names.js';
import type { Span } from '../reading.js';
import { startsOf, type Part, type Production, type Start } from './notation.js';
import { allProductions, startOf } from './productions.js';
import { loadChevrotain } from './toolkit.js';
import { Vocabulary } from './vocabulary.js';

/** The first token that no string of the language has at its place. At the end of the input it is empty. */
export interface Mismatch extends Span {
  /** Empty where only the end of the input could come. */
  expected: Start[];
  /** The names of the productions that were under way, outermost first. */
  inside: string[];
}

export interface FormalParser {
  /** Reads a whole string from `start`. It adds the productions that it enters to `reached`. */
  match(text: string, start: Production, opaque?: Span, reached?: Set<string>): Mismatch | undefined;
  /** The grammar as Chevrotain recorded it, by name. */
  rules: Record<string, Rule>;
}

/**
 * With `validates`, Chevrotain also checks the productions for ambiguity, left recursion and dead alternatives.
 * @throws Error if they fail its self-analysis.
 */
export function createParser(validates: boolean, productions = allProductions()): FormalParser {
  const { EmbeddedActionsParser, defaultParserErrorProvider, tokenMatcher } = loadChevrotain();
  const vocabulary = new Vocabulary();

  /** What was tried at the token where the parser last stood. A named production speaks for its insides. */
  let tried: { token?: IToken; parts: Part[]; isNamed: boolean } = { parts: [], isNamed: false };
  let entered: Set<string> | undefined;

  const errorMessageProvider: IParserErrorMessageProvider = {
    ...defaultParserErrorProvider,
    // Where a choice looks further ahead, the fault is at the token that ended its longest candidate.
    buildNoViableAltMessage({ expectedPathsPerAlt, actual }) {
      const paths = expectedPathsPerAlt.flat();
      const reaches = paths.map((path) => path.findIndex((type, at) => !tokenMatcher(actual[at]!, type)));
      const reach = Math.max(...reaches);
      const next = paths.filter((_, index) => reaches[index] === reach).map((path) => path[reach]!);
      if (reach > 0)
        tried = { token: actual[reach], parts: next.map((type) => vocabulary.sourceOf(type)), isNamed: true };
      return '';
    },
  };

  class ReprParser extends EmbeddedActionsParser {
    readonly byProduction = new Map<Production, () => void>();
    /** Chevrotain tells the calls of one rule apart by number. */
    #calls = 0;

    constructor() {
      super(vocabulary.types, { maxLookahead: 2, skipValidations: !validates, errorMessageProvider });
      for (const production of productions) {
        this.#calls = 0;
        const body = this.#compile(production.body());
        const rule = this.RULE(production.name, () => {
          entered?.add(production.name);
          body();
        });
        this.byProduction.set(production, rule);
      }
      this.performSelfAnalysis();
    }

    #note(part: Part, isNamed = false): void {
      const token = this.LA(1);
      if (token !== tried.token) tried = { token, parts: [], isNamed: false };
      if (!tried.isNamed) tried.parts.push(part);
      tried.isNamed ||= isNamed;
    }

    #compile(part: Part): () => void {
      if (Array.isArray(part)) {
        const steps = (part as unknown[]).flat(Infinity).map((one) => this.#compile(one as Part));
        if (steps.length === 1) return steps[0]!;
        return () => {
          for (const step of steps) step();
        };
      }
      const id = this.#calls++;
      if (typeof part === 'string' || part.kind === 'terminal') {
        const type = vocabulary.typeOf(part);
        const options = { LABEL: typeof part === 'string' ? undefined : part.role };
        return () => (this.#note(part), this.consume(id, type, options));
      }
      if (part.kind === 'production')
        return () => {
          if (part.noun) this.#note(part, true);
          this.subrule(id, this.byProduction.get(part)!);
        };
      if (part.kind === 'choice') {
        const alternatives = part.alternatives.map((one) => ({ ALT: this.#compile(one) }));
        return () => (this.#note(part), this.or(id, alternatives));
      }
      const inner = this.#compile(part.part);
      if (part.kind === 'optional') return () => (this.#note(part), this.option(id, inner));
      return () => (this.many(id, inner), this.#note(part));
    }
  }

  const parser = new ReprParser();

  function match(
    text: string,
    start: Production,
    opaque?: Span,
    reached?: Set<string>,
  ): Mismatch | undefined {
    const tokens = vocabulary.tokensOf(text, opaque);
    parser.input = tokens;
    tried = { token: tokens[0], parts: [start], isNamed: true };
    entered = reached;
    parser.byProduction.get(start)!.call(parser);
    const [error] = parser.errors;
    parser.input = [];
    if (!error) return undefined;
    const isLeftOver = error.name === 'NotAllInputParsedException';
    const token = isLeftOver ? error.token : tried.token!;
    const offset = Number.isNaN(token.startOffset) ? text.length : token.startOffset;
    return {
      start: offset,
      end: offset + token.image.length,
      expected: isLeftOver ? [] : text === '' ? [start] : tried.parts.flatMap(startsOf),
      inside: error.context.ruleStack,
    };
  }

  return { match, rules: parser.getGAstProductions() };
}

let shared: FormalParser | undefined;

/**
 * Where `text` leaves the syntax of `goal`, or of any value; `undefined` if it does not. Like the Parsimmon rules,
 * it tries again with unescaped text taken whole.
 */
export function findMismatch(text: string, goal?: Goal, reached?: Set<string>): Mismatch | undefined {
  const parser = (shared ??= createParser(false));
  const start = startOf(goal);
  const mismatch = parser.match(text, start, undefined, reached);
  const spans = mismatch && text.endsWith(')') ? opaqueSpans(text) : [];
  return spans.some((span) => !parser.match(text, start, span, reached)) ? undefined : mismatch;
}
