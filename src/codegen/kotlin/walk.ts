// Tells the walk which properties can hold an element.
import { holdsContent, type Class, type Declaration } from '../description.js';
import { call, indent, quote } from '../layout.js';
import { fieldName, variantName } from './syntax.js';

function caseOf({ name, fields, rest, isOpen }: Class): string {
  const keys = fields.filter(({ type }) => holdsContent(type)).map(({ key }) => key);
  if (isOpen)
    return call(
      `is ${name} -> node.extra.around(`,
      keys.map((key) => `${quote(key)} to node.${fieldName(key)}`),
      ')',
      4,
    );
  const properties = [...keys.map(fieldName), ...(rest ? [rest.name] : [])];
  return call(
    `is ${name} -> listOf(`,
    properties.map((property) => `node.${property}`),
    ')',
    4,
  );
}

export function writeWalk(declarations: readonly Declaration[]): string[] {
  if (!declarations.some(({ name }) => name === 'Content')) return [];
  const holders = declarations.filter(holdsContent);
  const lists = holders
    .flatMap((one) => (one.is === 'union' ? one.variants : []))
    .filter((type) => type.is === 'list' && holdsContent(type));
  const cases = [
    ...holders.filter((one) => one.is === 'class').map(caseOf),
    ...new Set(lists.map((type) => `is ${variantName(type)} -> node.items`)),
    'else -> emptyList()',
  ];
  return [['private fun partsOf(node: Any): List<Any?> = when (node) {', ...indent(cases), '}'].join('\n')];
}
