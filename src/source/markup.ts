// Content as markup. An element is typed as a person would type it only where Typst reads that back as the
// same element, which can depend on its neighbours. Anywhere else it is a call.
import { call } from './code.js';
import { equationMarkup } from './math.js';
import { embedded, has, indent, isLiteralLabel, labelCode } from './syntax.js';
import * as terms from './term.js';
import { contentOf, dataOf, flatten, hasOnly, isPlain, textOf, type Element, type Target } from './term.js';
import { invisible, symbolMarkup, textMarkup } from './text.js';

/** What a run of markup stands in, by the text that ends it. */
const closers = { block: ']', strong: '*', emph: '_', heading: '\n', term: ': ', item: '\n' } as const;

type Container = keyof typeof closers;

const isWhitespace = (item: Element | undefined): boolean =>
  item?.name === 'space' || item?.name === 'parbreak';
const isText = (item: Element | undefined): boolean => isPlain(item, 'text');
const textElement = (text: string): Element => terms.element('text', { text: terms.atom('', text) });

const inlineElements = ['text', 'symbol', 'smartquote', 'strong', 'emph', 'link', 'ref', 'footnote'];
const lineElements = ['heading', 'list.item', 'enum.item', 'terms.item'];

const isBlock = (item: Element | undefined): boolean =>
  item !== undefined &&
  (item.row?.shows === 'block' ||
    item.name === 'pagebreak' ||
    item.name === 'v' ||
    dataOf(item, 'block') === true);

/** Whether a space beside this element shows just as one inside a text would. */
const holdsSpace = (item: Element | undefined): boolean =>
  item !== undefined && !isBlock(item) && [...inlineElements, 'raw', 'math.equation'].includes(item.name);

/** Before 0.13 there are no symbol elements, and what would make one makes text. */
const asTyped = (item: Element, target: Target): Element =>
  item.name === 'symbol' && !has(target, 'symbolElements') ? { ...item, name: 'text' } : item;

/** The elements of some content, with its text cut the way that markup can write it. */
function itemsOf(content: Element, target: Target): Element[] {
  const joined: Element[] = [];
  for (const item of flatten(content).map((one) => asTyped(one, target))) {
    if (isText(item) && isText(joined.at(-1))) joined.push(textElement(textOf(joined.pop()!) + textOf(item)));
    // `+ a` exports just as `- a` does, so only a numbered item before it tells them apart.
    else if (item.isKindLost && joined.at(-2)?.name === 'enum.item' && joined.at(-1)!.name === 'space')
      joined.push({ ...item, name: 'enum.item' });
    else joined.push(item);
  }
  return joined.flatMap((item, index) => {
    if (!isText(item) || textOf(item).trim() === '') return [item];
    const text = textOf(item);
    const start = /^ [^ ]/.test(text) && holdsSpace(joined[index - 1]) ? 1 : 0;
    const end = /[^ ] $/.test(text) && holdsSpace(joined[index + 1]) ? 1 : 0;
    const spaces = (count: number): Element[] => (count ? [terms.element('space')] : []);
    return [...spaces(start), textElement(text.slice(start, text.length - end)), ...spaces(end)];
  });
}

function rawMarkup(raw: Element): string | undefined {
  const [text, lang] = [textOf(raw), dataOf(raw, 'lang')];
  const isTidy = lang === undefined || (typeof lang === 'string' && /^[a-z][\w-]*$/i.test(lang));
  if (!hasOnly(raw, 'text', 'block', 'lang') || !isTidy || invisible.test(text.replace(/[\n\t]/g, '')))
    return undefined;
  if (dataOf(raw, 'block') === true) {
    const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${lang ?? ''}\n${text}\n${fence}`;
  }
  if (dataOf(raw, 'block') !== false || !/^[^`\n]+$/.test(text)) return undefined;
  return lang === undefined ? `\`${text}\`` : /^\S/.test(text) ? `\`\`\`${lang} ${text}\`\`\`` : undefined;
}

/** A link that shows its own address, if Typst finds the same end for it. */
function linkMarkup(link: Element, after: string): string | undefined {
  const [url, body] = [dataOf(link, 'dest'), contentOf(link, 'body')!];
  if (typeof url !== 'string' || !isText(body) || textOf(body) !== url) return undefined;
  const isWhole = /^https?:\/\/[\w!#$%&*+,./:;=?@~'-]*[\w#$%&*+/=@~-]$/.test(url);
  return isWhole && /^[!,.:;?']{0,4}[\s\])"<]/.test(after) ? url : undefined;
}

/** Writes the elements of one container. It goes backwards, since what follows an element decides how it ends. */
class Run {
  private readonly items: Element[];
  /** The markup of each whitespace element that can be typed. */
  private readonly gaps: (string | undefined)[] = [];
  private readonly holdsLines: boolean;
  /** Whether the markup has a line for itself, between the brackets of its block. */
  private readonly isTall: boolean;

  constructor(
    content: Element,
    private readonly container: Container,
    private readonly target: Target,
  ) {
    this.items = itemsOf(content, target);
    this.holdsLines = container === 'block' || container === 'item';
    this.isTall =
      container === 'block' &&
      isWhitespace(this.items[0]) &&
      this.items.some((item) => item.name === 'parbreak' || isBlock(item));
    this.items.forEach((_, index) => this.gaps.push(this.gap(index)));
  }

  /** Whitespace is kept from merging with whitespace before it. A heading or an item would lose it at either end. */
  private gap(index: number): string | undefined {
    const { items, container } = this;
    if (!isWhitespace(items[index])) return undefined;
    const isEdge = index === 0 || index === items.length - 1;
    if (isEdge && !['block', 'strong', 'emph'].includes(container)) return undefined;
    if (this.holdsLabel(index)) return ' ';
    const separator = this.gaps[index - 1] && !this.holdsLabel(index - 1) ? '#[]' : '';
    if (items[index]!.name === 'parbreak') return this.holdsLines ? `${separator}\n\n` : undefined;
    const [before, next] = [items[index - (this.holdsLabel(index - 1) ? 2 : 1)], items[index + 1]];
    const breaks =
      isBlock(before) || isBlock(next) || before?.name === 'linebreak' || (isEdge && this.isTall);
    return separator + (this.holdsLines && breaks ? '\n' : ' ');
  }

  /** Whether this is the space in `= Title <label>`, which Typst keeps after the labelled element. */
  private holdsLabel(index: number): boolean {
    const { items } = this;
    if (items[index]?.name !== 'space' || items[index - 1]?.label === undefined) return false;
    return index === items.length - 1
      ? this.container === 'block' && !this.isTall
      : isWhitespace(items[index + 1]);
  }

  write(): string {
    const parts: string[] = [];
    let after: string = closers[this.container];
    const prepend = (part: string): void => {
      parts.push(part);
      after = (part.slice(0, 16) + after).slice(0, 16);
    };
    for (let index = this.items.length - 1; index >= 0; index--) {
      const { label } = this.items[this.holdsLabel(index) ? index - 1 : index]!;
      if (label !== undefined && !this.holdsLabel(index + 1))
        prepend(isLiteralLabel(label) ? labelCode(label) : embedded(labelCode(label), after));
      prepend(this.gaps[index] ?? this.element(index, after));
    }
    return parts.reverse().join('');
  }

  private inner(element: Element, container: Container, field = 'body'): string {
    return new Run(contentOf(element, field)!, container, this.target).write();
  }

  private element(index: number, after: string): string {
    const { items, gaps, target } = this;
    const item = items[index]!;
    const around = {
      after,
      startsLine: index === 0 || (index === 1 && !!gaps[0]) || !!gaps[index - 1]?.includes('\n'),
      followsText: items[index - 1]?.name === 'text',
      isTerm: this.container === 'term',
    };
    switch (item.name) {
      case 'text':
        // A label goes on the last piece of text, so the text has to be a single piece.
        if (item.label === undefined || (index === 0 && /^[a-z]+(?: [a-z]+)*$/i.test(textOf(item))))
          return textMarkup(textOf(item), around, target);
        return embedded((item.fields.get('text') as terms.Atom).code, after);
      case 'symbol':
        return symbolMarkup(textOf(item), around, target);
      case 'space':
        return embedded('[ ]', after);
      case 'align-point':
        return embedded('$&$.body', after);
      case 'sequence':
        return embedded(labelledSequence(item, target), after);
      case 'strong':
      case 'emph':
        if (hasOnly(item, 'body')) return this.emphasis(index, after);
    }
    return this.line(index, after) ?? this.inline(index, after) ?? embedded(call(item, target), after);
  }

  /** `*strong*` and `_emph_`, whose marks are text inside a word, and a comment beside a slash. */
  private emphasis(index: number, after: string): string {
    const name = this.items[index]!.name as 'strong' | 'emph';
    const body = this.inner(this.items[index]!, name);
    const previous = this.items[index - 1];
    const before = previous?.name === 'text' || previous?.name === 'symbol' ? textOf(previous) : '';
    const isMisread = (left: string, right: string): boolean =>
      (/[\p{Alpha}\p{N}]$/u.test(left.slice(-2)) && /^[\p{Alpha}\p{N}]/u.test(right)) ||
      left.endsWith('/') ||
      right.startsWith('/');
    const fits =
      body !== '' && this.container !== name && !isMisread(before, body) && !isMisread(body, after);
    return fits ? closers[name] + body + closers[name] : embedded(`${name}[${body}]`, after);
  }

  /** A heading or an item, which has to start and end a line. */
  private line(index: number, after: string): string | undefined {
    const { items, gaps, target } = this;
    const item = items[index]!;
    if (!lineElements.includes(item.name)) return undefined;
    const startsLine = index === 0 ? this.container === 'block' : gaps[index - 1]?.includes('\n');
    const next = index + (this.holdsLabel(index + 1) ? 2 : 1);
    const endsLine = next >= items.length || gaps[next]?.includes('\n');
    const [body, term] = ['body', 'term'].map((field) => contentOf(item, field));
    const isEmpty = [body, term, contentOf(item, 'description')].some(
      (part) => part && flatten(part).length === 0,
    );
    if (!startsLine || !endsLine || isEmpty) return undefined;

    if (item.name === 'heading') {
      const field = has(target, 'headingDepth') ? 'depth' : 'level';
      const depth = Number(dataOf(item, field));
      // A label ends a heading, and goes on the whole of it.
      const hasOddLabel = item.label !== undefined && !isLiteralLabel(item.label);
      if (!hasOnly(item, field, 'body') || !(depth >= 1 && depth <= 16) || hasOddLabel) return undefined;
      if (flatten(body!).some(({ label }) => label !== undefined)) return undefined;
      return `${'='.repeat(depth)} ${this.inner(item, 'heading')}`;
    }

    const number = dataOf(item, 'number');
    const isNumbered = Number.isSafeInteger(number) && (number as number) >= 0;
    if (item.label !== undefined || (item.fields.has('number') && !isNumbered)) return undefined;
    const text = this.inner(item, 'item', term ? 'description' : 'body');
    const head = term && this.inner(item, 'term', 'term');
    // Later lines must be indented past the marker, and the column of a block's first line is not known.
    if (index === 0 && text.includes('\n'))
      return embedded(
        `${item.name}${isNumbered ? `(${number})` : ''}${term ? `[${head}]` : ''}[${text}]`,
        after,
      );
    const marker = term ? `/ ${head}:` : isNumbered ? `${number}.` : item.name === 'enum.item' ? '+' : '-';
    return `${marker} ${indent(text)}`;
  }

  private inline(index: number, after: string): string | undefined {
    const item = this.items[index]!;
    switch (item.name) {
      case 'linebreak':
        return hasOnly(item) && this.gaps[index + 1] && /^\s/.test(after) ? '\\' : undefined;
      case 'smartquote':
        if (item.fields.size !== 1 || !item.fields.has('double')) return undefined;
        return dataOf(item, 'double') ? '"' : "'";
      case 'raw':
        return rawMarkup(item);
      case 'link':
        return linkMarkup(item, after);
      case 'ref':
        return this.reference(index, after);
      case 'math.equation':
        return equationMarkup(item, this.target);
      default:
        return undefined;
    }
  }

  /** `@intro` and `@intro[Section]` */
  private reference(index: number, after: string): string | undefined {
    const ref = this.items[index]!;
    const { name = '' } = (dataOf(ref, 'target') ?? {}) as { name?: string };
    const supplement = contentOf(ref, 'supplement');
    if (ref.fields.size !== (supplement ? 2 : 1) || !isLiteralLabel(name) || /[.:]$/.test(name))
      return undefined;
    if (this.items[index - 1]?.name === 'text' && !/^[a-z]/i.test(name)) return undefined;
    if (supplement) return `@${name}${block(supplement, this.target)}`;
    return /^(?!\[)[.:]{0,4}[^.:*\p{XID_Continue}-]/u.test(after) ? `@${name}` : undefined;
  }
}

/** A label goes on a sequence only if it has several children, so an empty one makes sure of that. */
function labelledSequence(content: Element, target: Target): string {
  const unlabelled = { ...content, label: undefined };
  const items = itemsOf(unlabelled, target);
  const isSeveral = items.length > 1 && items.some(({ name }) => name !== 'text' && name !== 'space');
  const markup = block(unlabelled, target);
  return items.length === 0 || isSeveral ? markup : `[#${markup}#[]]`;
}

/** `[markup]` */
export function block(content: Element, target: Target): string {
  const markup = new Run(content, 'block', target).write();
  return `[${markup.startsWith('\n') ? indent(markup) : markup}]`;
}
