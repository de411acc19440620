// Terms as code, and elements as calls: the form that every element has.
import { block } from './markup.js';
import { mathOf } from './math.js';
import { styledCode } from './styled.js';
import { arrayCode, keyCode, parenthesized } from './syntax.js';
import { contentOf, hasOnly, soleElement, type Element, type Target, type Term } from './term.js';

/** What a function wraps each of its bare children in. */
const implicitChildren: Record<string, string> = {
  list: 'list.item',
  enum: 'enum.item',
  grid: 'grid.cell',
  table: 'table.cell',
};

/** Elements that read better as markup, even where they stand alone. */
const typedElements = ['text', 'strong', 'emph', 'smartquote', 'ref', 'raw', 'math.equation'];

/** Any term, with content as a block of markup. In a field, a lone call needs no block around it. */
export function code(term: Term, target: Target, isField = false): string {
  switch (term.kind) {
    case 'atom':
      return term.code;
    case 'array':
      return arrayCode(term.items.map((item) => code(item, target, isField)));
    case 'dictionary': {
      const pairs = [...term.entries].map(
        ([key, entry]) => `${keyCode(key)}: ${code(entry, target, isField)}`,
      );
      return pairs.length > 0 ? parenthesized(pairs) : '(:)';
    }
    case 'element': {
      const sole = isField ? soleElement(term) : undefined;
      const isCall =
        sole &&
        sole.label === undefined &&
        sole.row?.madeBy === undefined &&
        !typedElements.includes(sole.name);
      return isCall ? call(sole, target) : block(term, target);
    }
  }
}

/** `[a]` for `table.cell[a]`, unless the function would then take the body itself for a cell, a line or an item. */
function withoutImplicit(child: Term, parent: Element): Term {
  if (child.kind !== 'element' || child.label !== undefined || !hasOnly(child, 'body')) return child;
  if (child.name !== implicitChildren[parent.name.split('.')[0]!]) return child;
  const body = contentOf(child, 'body')!;
  return /^(?:list|enum|grid|table)\./.test(soleElement(body)?.name ?? '') ? child : body;
}

interface Arguments {
  positional: Term[];
  named: [name: string, value: Term][];
  /** The items of the field that takes any number of arguments. */
  variadic: Term[];
}

export function argumentsOf(element: Element): Arguments {
  const args: Arguments = { positional: [], named: [], variadic: [] };
  for (const name of element.positional) {
    const term = element.fields.get(name);
    if (term?.kind === 'array' && name === (element.row?.variadic ?? 'children'))
      args.variadic = term.items.map((item) => withoutImplicit(item, element));
    else if (term) args.positional.push(term);
  }
  args.named = [...element.fields].filter(([name]) => !element.positional.includes(name));
  return args;
}

/** A table's cells with a line for each row, as far as no cell spans others. */
function inRows(cells: string[], element: Element): string[] {
  const columns = element.fields.get('columns');
  const width = columns?.kind === 'array' ? columns.items.length : 0;
  if (width < 2) return cells;
  const rows: string[][] = [];
  let isOpen = false;
  for (const cell of cells) {
    const isShort = cell.startsWith('[') && !cell.includes('\n');
    if (isOpen && isShort && rows.at(-1)!.length < width) rows.at(-1)!.push(cell);
    else rows.push([cell]);
    isOpen = isShort;
  }
  return rows.map((row) => row.join(', '));
}

/** `link("https://typst.app")[Typst]`, without the element's label. */
export function call(element: Element, target: Target): string {
  if (/^math\.[dD]if$/.test(element.name)) return element.name;
  if (element.name === 'styled') return styledCode(element, target);
  const { positional, named, variadic } = argumentsOf(element);
  const isData = element.name === 'metadata';
  const write = (term: Term): string => code(term, target, !isData);
  const args = positional.map((term) =>
    element.name === 'math.equation' ? `$${mathOf(term as Element, target)}$.body` : write(term),
  );
  const last = variadic.length === 0 && args.at(-1)?.startsWith('[') ? args.pop()! : '';
  const all = [
    ...args,
    ...named.map(([name, term]) => `${name}: ${write(term)}`),
    ...inRows(variadic.map(write), element),
  ];
  return element.name + (last && all.length === 0 ? '' : parenthesized(all)) + last;
}
