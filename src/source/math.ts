// Content as the mathematics that a person would type. Each element becomes a piece of text, which `join` puts in a row.
import { printString } from '../../grammar/forms/string.js';
import { argumentsOf, code } from './code.js';
import { join, passesForArguments, type Frame, type Piece } from './math-joining.js';
import * as names from './math-names.js';
import { styleFunctions } from './styled.js';
import { embedded, has } from './syntax.js';
import {
  contentOf,
  dataOf,
  flatten,
  hasOnly,
  isPlain,
  sequence,
  soleElement,
  textOf,
  type Element,
  type Target,
  type Term,
} from './term.js';
import { escape, symbolCode } from './text.js';

const lookUp = (table: Readonly<Record<string, string>>, key: unknown): string | undefined =>
  typeof key === 'string' && Object.hasOwn(table, key) ? table[key] : undefined;

class MathWriter {
  private readonly written = new Map<Element, Piece[]>();

  constructor(
    private readonly target: Target,
    /** The element that a typed letter or sign makes. */
    private readonly character: 'symbol' | 'text',
  ) {}

  write(content: Element, frame: Frame = {}): string {
    return join(this.pieces(content), this.target, frame);
  }

  /** A part can be looked at before its form is chosen. Writing it anew each time would take exponential time. */
  private pieces(content: Element): Piece[] {
    if (!this.written.has(content)) this.written.set(content, this.toPieces(content));
    return this.written.get(content)!;
  }

  private toPieces(content: Element): Piece[] {
    const items = flatten(content);
    // Spaces that touch are one, and those at either end are dropped.
    const isTyped = (index: number): boolean =>
      items[index]?.name === 'space' &&
      index > 0 &&
      index < items.length - 1 &&
      items[index - 1]!.name !== 'space';
    return items.map((item, index): Piece => {
      if (isTyped(index)) return { text: ' ', kind: 'other' };
      if (isPlain(item, 'linebreak') && hasOnly(item) && isTyped(index + 1))
        return { text: '\\', kind: 'other' };
      return (item.label === undefined && this.piece(item)) || this.asCode(item);
    });
  }

  private asCode(item: Element): Piece {
    return { text: code(item, this.target, true), kind: 'code' };
  }

  private piece(item: Element): Piece | undefined {
    switch (item.name) {
      case 'text':
      case 'symbol':
        return this.text(item);
      case 'align-point':
        return { text: '&', kind: 'other' };
      case 'math.dif':
      case 'math.Dif':
        return { text: item.name.slice(-3), kind: 'name' };
      case 'h':
        return this.gap(item);
      case 'styled':
        return this.styled(item);
      case 'math.attach':
        return this.attach(item);
      case 'math.frac':
        return hasOnly(item, 'num', 'denom') ? this.frac(item) : this.call(item);
      case 'math.lr':
        return this.delimited(item) ?? this.call(item);
      case 'math.op':
        return this.operator(item) ?? this.call(item);
      case 'math.root':
        return this.call(item, item.fields.has('index') ? 'root' : 'sqrt');
      case 'math.accent': {
        const name = hasOnly(item, 'base', 'accent') && lookUp(names.accents, dataOf(item, 'accent'));
        return name ? this.apply(name, contentOf(item, 'base')!) : this.call(item);
      }
      case 'math.equation':
        return undefined;
      default:
        return item.name.startsWith('math.') ? this.call(item) : undefined;
    }
  }

  /** The character that this element is, if typing that character makes the element. */
  private charOf(item: Element | undefined): string | undefined {
    if (!item || !(isPlain(item, 'symbol') || isPlain(item, this.character))) return undefined;
    return [...textOf(item)].length === 1 ? textOf(item) : undefined;
  }

  private text(item: Element): Piece {
    const text = textOf(item);
    const isText = item.name === 'text' || !has(this.target, 'symbolElements');
    if (isText && /^\d+(?:\.\d+)?$/.test(text)) return { text, kind: 'token' };
    const char = this.charOf(item);
    if (char === undefined)
      return isText
        ? { text: printString(text), kind: 'token' }
        : { text: symbolCode(text, this.target), kind: 'code' };
    const letter = lookUp(names.letters, char);
    if (letter) return { text: letter, kind: 'name', beforeBracket: char };
    const sign = lookUp(names.signs, char);
    if (sign) return { text: sign, kind: 'sign', beforeBracket: char };
    const isBare = /[\p{L}\p{Sm}!%.,;:?@]/u.test(char) && !/[~√∛∜⎰⎱]/.test(char);
    return { text: lookUp(names.shorthands, char) ?? (isBare ? char : escape(char)), kind: 'token' };
  }

  private gap(h: Element): Piece | undefined {
    const amount = h.fields.get('amount');
    const name = hasOnly(h, 'amount') && amount?.kind === 'atom' && lookUp(names.gaps, amount.code);
    if (!name || (name === 'wide' && !has(this.target, 'wideSpace'))) return undefined;
    return { text: name, kind: 'name' };
  }

  /** `bold(upright(v))`, `text(fill: #red, x)`. Set rules for elements need a block of code. */
  private styled(styled: Element): Piece | undefined {
    const settings = [...styled.fields].filter(([name]) => name !== 'child');
    if (!settings.every(([name]) => /^(text|math)\.\w+$/.test(name))) return undefined;
    const options = settings
      .filter(([name]) => /^text\.(?!case$)/.test(name))
      .map(([name, term]) => `${name.slice('text.'.length)}: ${this.argument(term)}, `);
    // Mathematics sees the functions of text too.
    const calls = styleFunctions(styled).map((name) => `${name.replace('math.', '')}(`);
    if (options.length > 0) calls.push(`text(${options.join('')}`);
    if (calls.length === 0) return undefined;
    const inside = this.argument(contentOf(styled, 'child')!);
    return { text: calls.reduce((text, start) => `${start}${text})`, inside), kind: 'call' };
  }

  private operator(op: Element): Piece | undefined {
    const content = contentOf(op, 'text');
    const text = content ? isPlain(content, 'text') && textOf(content) : dataOf(op, 'text');
    const limits = dataOf(op, 'limits');
    if (typeof text !== 'string' || limits === undefined) return undefined;
    return (limits ? names.limitOperators : names.operators).test(text)
      ? { text: text.replace('\u2009', ''), kind: 'name' }
      : undefined;
  }

  /** `(a)`, `[a)` and `abs(a)` */
  private delimited(lr: Element): Piece | undefined {
    const items = flatten(contentOf(lr, 'body')!);
    const [open, close] = [items[0], items.at(-1)].map((item) => this.charOf(item));
    if (!hasOnly(lr, 'body') || items.length < 2 || !open || !close) return undefined;
    const body = sequence(items.slice(1, -1));
    const fence = lookUp(names.fences, open + close);
    if (fence) return this.apply(fence, body);
    if (!'([{'.includes(open) || !')]}'.includes(close)) return undefined;
    return { text: open + this.write(body, { open, close }) + close, kind: 'group' };
  }

  /** Whether these pieces are one operand. A letter and its brackets are: `f(x)`. */
  private isOperand(pieces: Piece[], kinds: Piece['kind'][]): boolean {
    const [first, second] = pieces;
    if (pieces.length === 1) return kinds.includes(first!.kind) && !/^[!,;.]/.test(first!.text);
    if (pieces.length !== 2 || !kinds.includes('call') || second!.kind !== 'group') return false;
    return first!.kind === 'name' ? passesForArguments(second!, this.target) : /^[a-z]$/i.test(first!.text);
  }

  /** An operand that is not of these kinds goes in parentheses, which Typst takes off again. */
  private operand(content: Element, kinds: Piece['kind'][]): { text: string; enclosed: string } {
    const pieces = this.pieces(content);
    const text = join(pieces, this.target, { open: '(', close: ')' });
    // Before 0.13, an operand that starts with any bracket loses it.
    const isBare = this.isOperand(pieces, kinds) && /^[\p{L}\p{N}"]/u.test(text) && !text.includes('#');
    return { text: isBare ? text : `(${text})`, enclosed: `(${text})` };
  }

  private frac(frac: Element): Piece {
    const [top, bottom] = ['num', 'denom'].map((field) =>
      this.operand(contentOf(frac, field)!, ['token', 'name', 'sign', 'call', 'attach']),
    );
    const isSplit = top!.text.includes("'") && !has(this.target, 'primedNumerators');
    return { text: `${isSplit ? top!.enclosed : top!.text}/${bottom!.text}`, kind: 'frac' };
  }

  /** `x'_1^2` */
  private attach(attach: Element, takesPrimes = has(this.target, 'primesBesideScripts')): Piece | undefined {
    // Where primes take no scripts, `x'_1` is an attachment inside an empty one.
    const inner =
      !takesPrimes && hasOnly(attach, 'base') ? soleElement(contentOf(attach, 'base')!) : undefined;
    if (inner && isPlain(inner, 'math.attach') && inner.fields.has('tr') && inner.fields.size > 2) {
      const piece = this.attach(inner, true);
      if (piece?.kind === 'attach') return piece;
    }
    const [top, bottom, corner] = ['t', 'b', 'tr'].map((field) => contentOf(attach, field));
    const primes = isPlain(corner, 'math.primes') ? Number(dataOf(corner!, 'count')) : 0;
    const hasPrimes = primes >= 1 && primes <= 8 && (!(top || bottom) || takesPrimes);
    const typed = [top, bottom, hasPrimes].filter(Boolean).length;
    if (typed === 0 || attach.fields.size !== typed + 1) return this.call(attach);

    const base = this.pieces(contentOf(attach, 'base')!);
    if (!this.isOperand(base, ['token', 'name', 'sign', 'group', 'call', 'code'])) return this.call(attach);
    const stem = join(base, this.target) + (hasPrimes ? "'".repeat(primes) : '');
    const [low, high] = [bottom, top].map(
      (script) => script && this.operand(script, ['token', 'name', 'sign']),
    );
    const lower = low ? `_${low.text}` : '';
    return {
      text: stem + lower + (high ? `^${high.text}` : ''),
      kind: 'attach',
      beforeBracket: high ? `${stem}${lower}^${high.enclosed}` : low && `${stem}_${low.enclosed}`,
    };
  }

  private argument(term: Term): string {
    if (term.kind !== 'element') {
      const text = code(term, this.target, true);
      return text.startsWith('"')
        ? text
        : /^[\w.%]+$|^\([^]*\)$|^\w+\([^()]*\)$/.test(text)
          ? `#${text}`
          : `#(${text})`;
    }
    const text = this.write(term, { isArgument: true });
    // An empty argument can be overlooked, and one with a colon can pass for a named one.
    return text === '' || /^(?:[\p{XID_Continue}-]+|[^\s([{]{1,4}|[([{]):/u.test(text)
      ? embedded('[]', text) + text
      : text;
  }

  /** A pair is typed as its first half. */
  private delimiter(pair: Term): string | undefined {
    const halves = pair.kind === 'array' ? pair.items.map((half) => code(half, this.target)) : [];
    return lookUp(names.delimiters, halves.join(' '));
  }

  private apply(name: string, body: Element): Piece {
    return { text: `${name}(${this.argument(body)})`, kind: 'call' };
  }

  /** `binom(n, k)`, `mat(delim: "[", 1, 2; 3, 4)` */
  private call(element: Element, name = element.name.slice('math.'.length)): Piece | undefined {
    const { positional, named, variadic } = argumentsOf(element);
    const rows = variadic.map((row) => (row.kind === 'array' ? row.items : [row]));
    if (rows.some((row) => row.length === 0)) return undefined;
    const isMatrix = element.name === 'math.mat';
    // A semicolon straight after code would only end that code.
    const rest = rows
      .map((row) => row.map((cell) => this.argument(cell)).join(', '))
      .map((row, index) =>
        index === rows.length - 1 ? row : row + (!isMatrix ? ',' : row.includes('#') ? ' ;' : ';'),
      );
    const options = named.map(
      ([key, term]) => `${key}: ${(key === 'delim' && this.delimiter(term)) || this.argument(term)}`,
    );
    const args = [
      ...positional.map((term) => this.argument(term)),
      ...options,
      ...(rest.length > 0 ? [rest.join(' ')] : []),
    ];
    return { text: `${name}(${args.join(', ')})`, kind: 'call' };
  }
}

/** What stands between the dollars. In an old export the variable `x` is a text, where today that would be `"x"`. */
export function mathOf(body: Element, target: Target): string {
  const typesSymbols = has(target, 'symbolElements') && !target.mayBeOld;
  return new MathWriter(target, typesSymbols ? 'symbol' : 'text').write(body);
}

/** `$x$`, or as a block `$ x $` */
export function equationMarkup(equation: Element, target: Target): string | undefined {
  if (!hasOnly(equation, 'block', 'body') || !equation.fields.has('block')) return undefined;
  const math = mathOf(contentOf(equation, 'body')!, target);
  return dataOf(equation, 'block') ? `$ ${math} $` : `$${math}$`;
}
