import { layOut, type Row } from '../content/table-layout.js';
import { tag, type HtmlNode } from './nodes.js';
import type { Rule } from './renderer.js';

/** As in Typst, headers at the top and a footer at the bottom get groups, and only then has the rest one. */
export const table: Rule = (element, renderer) => {
  const rows = layOut(element, renderer.sparePositions);
  const spanOf = (span: number): number | undefined => (span > 1 ? span : undefined);
  function rowOf({ cells, section }: Row): HtmlNode {
    const nodes = cells.flatMap((cell) => {
      if (!cell) return [];
      const spans = { colSpan: spanOf(cell.colspan), rowSpan: spanOf(cell.rowspan) };
      return tag(section === 'header' ? 'th' : 'td', renderer.block(cell.source), spans);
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
  const role = element.func === 'grid' ? 'presentation' : undefined;
  return tag('table', head.length + foot.length > 0 ? groups : nodes, { role });
};
