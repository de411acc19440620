// Puts the table and the compilers' output in the same words, so that each can be checked against the other.
// A fact is a place and something that it holds: `rect.stroke.left: stroke`, `pagebreak.to: "odd"`.
import { elementNames } from '../../grammar/names.js';
import type { FieldType } from '../../src/model/field-type.js';
import { fieldTypes, rowsOf } from '../../src/model/rows.js';
import type { View } from '../../src/model/notation.js';
import { modelName, type Observation } from './observations.js';

/** Everything that the table says in one view. */
export function claimedFacts(view: View): Set<string> {
  const facts = new Set<string>();
  function add(place: string, type: FieldType): void {
    const kinds = [...type.natives, ...type.values, ...type.keywords.map((word) => JSON.stringify(word))];
    if (type.any) kinds.push('anything');
    if (type.items) kinds.push('array');
    if (type.entries || type.otherEntries) kinds.push('dictionary');
    for (const kind of kinds) facts.add(`${place}: ${kind}`);
    if (type.items) add(`${place}[]`, type.items);
    if (type.otherEntries) add(`${place}.*`, type.otherEntries);
    for (const [key, entry] of type.entries ?? []) add(`${place}.${key}`, entry);
  }
  for (const name of elementNames) {
    for (const element of rowsOf(name)) {
      if (element.releases & view.releases & ~((view.checkedOnly && element.unchecked) || 0)) facts.add(name);
      for (const [key, type] of fieldTypes(element, view)) add(`${name}.${key}`, type);
    }
  }
  return facts;
}

export interface Findings {
  /** For each thing seen, the facts that would allow it: a string is free text or a keyword. */
  readonly facts: string[][];
  readonly elements: { name: string; keys: string[] }[];
}

/** Everything that one export shows. */
export function findingsOf({ json, types }: Pick<Observation, 'json' | 'types'>): Findings {
  const findings: Findings = { facts: [], elements: [] };

  function visitElement({ $name, ...fields }: Record<string, unknown>, path: string[]): void {
    const name = String($name);
    const keys = Object.keys(fields).filter((key) => key !== 'label');
    findings.facts.push([name]);
    findings.elements.push({ name, keys });
    for (const key of keys) visit(fields[key], `${name}.${key}`, [...path, key]);
  }

  function visit(value: unknown, place: string, path: string[]): void {
    const holds = (...kinds: string[]) => findings.facts.push(kinds.map((kind) => `${place}: ${kind}`));
    if (place === 'metadata.value') holds('anything');
    else if (value === null) holds('none');
    else if (typeof value === 'boolean') holds('bool');
    else if (typeof value === 'number') holds(Number.isInteger(value) ? 'int' : 'float');
    else if (typeof value === 'string') {
      const type = modelName(types[path.join('/')]!);
      holds(type, ...(type === 'str' ? [JSON.stringify(value)] : []));
    } else if (Array.isArray(value)) {
      holds('array');
      value.forEach((item, index) => visit(item, `${place}[]`, [...path, String(index)]));
    } else if (Object.hasOwn(value as object, '$name')) {
      holds('content');
      visitElement(value as Record<string, unknown>, path);
    } else {
      holds('dictionary');
      for (const [key, entry] of Object.entries(value as object)) {
        visit(entry, `${place}.${place === 'elem.attrs' ? '*' : key}`, [...path, key]);
      }
    }
  }

  // An element's name comes first, and gets a key of its own so that a field called `func` does not hide it.
  visitElement(JSON.parse(json.replaceAll('{"func":', '{"$name":')) as Record<string, unknown>, []);
  return findings;
}
