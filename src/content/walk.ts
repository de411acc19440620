import { isElementName } from '../../grammar/names.js';
import { requireData } from '../base/data.js';
import { show } from '../base/errors.js';
import { formatPath, type Steps } from '../base/path.js';
import { isRecord } from '../base/plain-data.js';
import type { Tagged } from '../model/content.generated.js';
import { resolvedKey } from '../model/resolved.js';
import { nonFiniteNames } from '../tagged/shape.js';
import { isValue } from './guards.js';
import { isDictionary, isElement } from './reader.js';

export interface Place {
  /** The keys and indices that lead here in the export as Typst wrote it: a dictionary's `entries` is no step. */
  readonly steps: Steps;
  /** The same as a JSONPath, such as `$[0].value.date`. */
  readonly path: string;
  /** The array, dictionary or content that holds the node. The root has none. */
  readonly parent: Tagged | undefined;
  /** Leaves out everything inside the node. */
  readonly skip: () => void;
}

export type Visitor = (node: Tagged, place: Place) => void;

interface Visit {
  node: Tagged;
  from?: { visit: Visit; step: string | number };
}

const isFloat = (node: Record<string, unknown>): boolean =>
  node.type === 'float' && nonFiniteNames.some((name) => name === String(node.value));

function childrenOf(node: unknown): [string | number, unknown][] {
  if (Array.isArray(node)) return [...node.entries()];
  if (isDictionary(node)) return Object.entries(node.entries);
  if (!isRecord(node) || isValue(node) || isFloat(node)) return [];
  if (isElement(node) && isElementName(node.func))
    return Object.entries(node).filter(([key]) => key !== 'func' && key !== resolvedKey);
  // Any other object is a newer element, or a dictionary that `plainDictionaries` left bare.
  return Object.entries(node);
}

function stepsTo(visit: Visit): Steps {
  const steps: (string | number)[] = [];
  for (let { from } = visit; from; from = from.visit.from) steps.push(from.step);
  return steps.reverse();
}

/**
 * Calls `visitor` for `data` and for every item, entry and field in it, parents first and in order.
 * A tagged value is one node: the walk does not enter its members, nor an element's `resolved`.
 */
export function walk(data: unknown, visitor: Visitor): void {
  if (typeof visitor !== 'function')
    throw new TypeError(`expected a function to call for each node, found ${show(visitor)}`);
  requireData(data);
  const pending: Visit[] = [{ node: data as Tagged }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const visit = next;
    let isSkipped = false;
    visitor(visit.node, {
      // Paths are built on demand, since most visitors want few of them.
      get steps() {
        return stepsTo(visit);
      },
      get path() {
        return formatPath(stepsTo(visit));
      },
      parent: visit.from?.visit.node,
      skip: () => void (isSkipped = true),
    });
    if (isSkipped) continue;
    for (const [step, node] of childrenOf(visit.node).reverse())
      if (node !== undefined) pending.push({ node: node as Tagged, from: { visit, step } });
  }
}
