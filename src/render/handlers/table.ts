import { isRecord } from '../../base/plain-data.js';
import { listOf } from '../../content/element.js';
import { cellElementOf, layOut, type PlacedCell, type Row } from '../../content/table-layout.js';
import { tag, type HtmlNode } from '../nodes.js';
import type { Handler } from '../renderer.js';

const horizontalOf = (alignment: unknown): string | undefined =>
  isRecord(alignment) ? /^(start|left|center|right|end)$/.exec(String(alignment.horizontal))?.[0] : undefined;

/** A table's array of alignments repeats over its columns. A function's results are not exported. */
function styleOf({ source, x }: PlacedCell, columns: unknown[]): string | undefined {
  const alignment = horizontalOf(cellElementOf(source)?.align) ?? horizontalOf(columns[x % columns.length]);
  return alignment && `text-align: ${alignment}`;
}

/** As in Typst, headers at the top and a footer at the bottom get groups, and only then has the rest one. */
export const table: Handler = ({ data, fields }, renderer) => {
  const rows = layOut(fields, renderer.rendering.run.sparePositions);
  const alignments = listOf(fields.align);
  const spanOf = (span: number): number | undefined => (span > 1 ? span : undefined);
  function rowOf({ cells, section }: Row): HtmlNode {
    const nodes = cells.flatMap((cell) => {
      if (!cell) return [];
      return tag(section === 'header' ? 'th' : 'td', renderer.block(cell.source), {
        colSpan: spanOf(cell.colspan),
        rowSpan: spanOf(cell.rowspan),
        style: styleOf(cell, alignments),
      });
    });
    return tag('tr', nodes);
  }

  const nodes = rows.map(rowOf);
  const firstBelowHead = rows.findIndex(({ section }) => section !== 'header');
  const head = nodes.splice(0, firstBelowHead < 0 ? rows.length : firstBelowHead);
  const foot = nodes.splice(
    Math.max(0, rows.findLastIndex(({ section }) => section !== 'footer') + 1 - head.length),
  );
  const groups = Object.entries({ thead: head, tbody: nodes, tfoot: foot }).flatMap(([name, members]) =>
    members.length > 0 ? tag(name, members) : [],
  );
  const role = data.func === 'grid' ? 'presentation' : undefined;
  return tag('table', head.length + foot.length > 0 ? groups : nodes, { role });
};
