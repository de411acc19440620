// Delimiters as LaTeX. They get `\left` and `\right` only around what is tall.
import { itemsOf, type Extent, type Formula, type Node } from '../../content/formula/tree.js';
import { charactersOf, commandOf, concat } from './characters.js';
import * as names from './commands.js';
import type { Writer } from './writer.js';

export const unstretched = 'the size of a sign that LaTeX cannot stretch';

/** Whether delimiters must grow around a node. */
function isTall(node: Formula): boolean {
  if (node.kind === 'glyph') return node.class === 'large' && node.size === 'display';
  if (node.kind === 'row') return node.items.some(isTall);
  if (node.kind === 'fenced') return isTall(node.body);
  if (node.kind === 'root') return isTall(node.radicand);
  if (node.kind === 'slashed') return isTall(node.top) || isTall(node.bottom);
  if (node.kind === 'scripts' && (node.placed.t ?? node.placed.b)) return true;
  return 'base' in node ? isTall(node.base) : /^(fraction|binomial|table|lines)$/.test(node.kind);
}

/** The step of `\big` that is nearest to a size, against a line's height. */
function bigOf({ percent, em, pt }: Extent): string | undefined {
  const height = percent / 100 + em + pt / 11;
  return height <= 1.05
    ? undefined
    : height < 1.5
      ? 'big'
      : height < 2.1
        ? 'Big'
        : height < 2.7
          ? 'bigg'
          : 'Bigg';
}

const delimiterOf = (sign: string): string | undefined =>
  sign === '' ? '.' : names.delimiters.test(sign) ? (commandOf(sign) ?? sign) : undefined;

/** `\left` and `\right`. A sign that they do not take stands outside them, at its own size. */
export function grown(node: Formula, open: string, inside: string, close: string, writer: Writer): string {
  const [left, right] = [open, close].map(delimiterOf);
  if (!left || !right) writer.loseIn(node)(unstretched);
  const fixed = (sign: string, grows: unknown): string =>
    grows ? '' : charactersOf(sign, writer.loseIn(node));
  return concat([
    fixed(open, left),
    `\\left${left ?? '.'} `,
    inside,
    ` \\right${right ?? '.'}`,
    fixed(close, right),
  ]);
}

const isMiddle = (node: Formula): node is Node<'glyph'> => node.kind === 'glyph' && node.isMiddle === true;

export function fenced(node: Node<'fenced'>, writer: Writer): string {
  const { open, body, close } = node;
  const signs = [open, close].map((end) => (!end ? '' : end.kind === 'glyph' ? end.text : undefined));
  if (isTall(body) && (open ?? close) && !signs.includes(undefined)) {
    // `\middle` cannot stand in a group, such as that of a colour.
    const grows = (item: Formula): boolean =>
      isMiddle(item) &&
      delimiterOf(item.text) !== undefined &&
      item.size === writer.size &&
      item.fill === node.fill;
    const runs: Formula[][] = [[]];
    for (const item of itemsOf(body))
      if (grows(item)) runs.push([item], []);
      else runs.at(-1)!.push(item);
    const inside = runs.map((items, index) =>
      index % 2
        ? ` \\;\\middle${delimiterOf((items[0] as Node<'glyph'>).text)}\\; `
        : writer.part({ ...node, kind: 'row', items }),
    );
    return grown(node, signs[0]!, inside.join(''), signs[1]!, writer);
  }
  const end = (sign: Formula | undefined): string => (sign ? writer.part(sign) : '');
  const [start, ending] = [end(open), end(close)];
  return concat([
    start,
    /^\\l/.test(start) ? ' ' : '',
    writer.part(body),
    /^\\r/.test(ending) ? ' ' : '',
    ending,
  ]);
}

export function glyph(node: Node<'glyph'>, writer: Writer): string {
  const { text, stretch } = node;
  const side = node.class === 'opening' ? 'l' : node.class === 'closing' ? 'r' : node.isMiddle ? 'm' : '';
  const [big, delimiter] = [stretch && bigOf(stretch), delimiterOf(text)];
  if (big && delimiter) return `\\${big}${side}${delimiter}`;
  if (big) writer.loseIn(node)(unstretched);
  if (side === 'm' && /^[|‖]$/.test(text)) return text === '|' ? '\\mid' : '\\parallel';
  if (side !== '' && side !== 'm' && /^[|‖]$/.test(text)) return `\\${side}${text === '|' ? 'vert' : 'Vert'}`;
  return charactersOf(text, writer.loseIn(node));
}
