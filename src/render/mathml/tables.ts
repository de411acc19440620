// Lines, matrices and cases as MathML. Their cells carry the styles that Typst puts in its stylesheet.
import { columnsOf, isSmall, partSize, type Formula, type Node } from '../../content/formula/tree.js';
import { tag, type HtmlNode } from '../nodes.js';
import { fence, row, sizing, type Context } from './print.js';

const aligned = {
  left: 'justify-items: start; text-align: left',
  right: 'justify-items: end; text-align: right',
  center: '',
};

const cell = (
  node: Formula | undefined,
  context: Context,
  styles: (string | false)[],
  properties = {},
): HtmlNode =>
  tag('mtd', node ? row(node, context) : [], {
    ...properties,
    style: styles.filter(Boolean).join('; ') || undefined,
  });

export function lines({ lines }: Node<'lines'>, context: Context): HtmlNode {
  const isAligned = lines.some((cells) => cells.length > 1);
  const side = (x: number): keyof typeof aligned =>
    isAligned ? (x % 2 ? 'left' : 'right') : context.size === 'inline' ? 'left' : 'center';
  const gap = isSmall(context.size) ? '0.1em' : '0.5em';
  const rows = lines.map((cells, y) =>
    tag(
      'mtr',
      cells.map((node, x) =>
        cell(node, context, [aligned[side(x)], y > 0 ? `padding: ${gap} 0 0` : 'padding: 0']),
      ),
    ),
  );
  const displaystyle = context.size === 'display' ? 'true' : undefined;
  return tag('mtable', rows, {
    className: ['multiline-equation', ...(isAligned ? ['aligned'] : [])],
    displaystyle,
  });
}

export function table(node: Node<'table'>, { size, fill }: Context): HtmlNode {
  const { role, rules } = node;
  const columns = columnsOf(node);
  const isFlush = role === 'cases' || (columns.length === 1 && columns[0]!.length > 1);
  const context = { size: partSize(size), fill };
  const smaller = sizing(context.size, size === 'display' ? 'inline' : size);
  const rule = (side: string, isDrawn: boolean): string | false => isDrawn && `border-${side}: 0.05em solid`;
  const rows = node.rows.map((cells, y) =>
    cells.flatMap((parts, x) =>
      columns[x]!.slice(0, x === cells.length - 1 ? parts.length : undefined).map((side, at) => {
        const [isFirst, isLast] = [at === 0, at === columns[x]!.length - 1];
        const styles = [
          aligned[side],
          (isFlush || !isFirst) && 'padding-left: 0',
          (isFlush || !isLast) && 'padding-right: 0',
          rule('top', y === 0 && rules.horizontal.includes(0)),
          rule('bottom', rules.horizontal.includes(y + 1)),
          rule('left', x === 0 && isFirst && rules.vertical.includes(0)),
          rule('right', isLast && rules.vertical.includes(x + 1)),
        ];
        return cell(parts[at], context, styles, smaller);
      }),
    ),
  );
  const grid = tag(
    'mtable',
    rows.map((cells) => tag('mtr', cells)),
    { className: role === 'cases' ? ['cases'] : undefined },
  );
  return tag('mrow', [...fence(node.open), grid, ...fence(node.close)]);
}
