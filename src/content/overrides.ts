// The `elements` option, which `plainText`, `toHtml` and `toMarkdown` share.
import type { ElementName } from '../../grammar/names.js';
import { show } from '../base/errors.js';
import { isObject, isRecord } from '../base/plain-data.js';
import type { Depth } from './check.js';
import type { Renderable } from './element.js';
import type { ContentOf } from './guards.js';
import type { Fields } from './reader.js';

type Replacement<Node> = Node | Renderable | readonly Replacement<Node>[];

/**
 * Functions that replace single elements, by the name in `func`. Each gives text, content, what `render` gave it,
 * or an array of these. `null` leaves the element out, and `undefined` renders it as usual.
 */
export type ElementOverrides<Rendered, Node = never> = {
  readonly [Name in ElementName]?: (
    element: ContentOf<Name>,
    render: (content: Renderable | undefined) => Rendered,
  ) => Replacement<Rendered | Node> | undefined;
};

type Override = (element: Fields, render: (content: unknown) => unknown) => unknown;

function objectsIn(data: unknown, found = new Set<unknown>()): Set<unknown> {
  if (!isObject(data)) return found;
  found.add(data);
  for (const key in data) objectsIn(data[key], found);
  return found;
}

export class Overrides {
  private readonly functions = new Map<string, Override>();
  private readonly input: Set<unknown>;
  private readonly running = new Set<Fields>();

  /** @throws RangeError if `elements` is not a map from names to functions. */
  constructor(
    elements: unknown,
    content: unknown,
    private readonly depth: Depth,
  ) {
    if (!isRecord(elements))
      throw new RangeError(`expected elements to map names to functions, found ${show(elements)}`);
    for (const [name, override] of Object.entries(elements)) {
      if (name.includes('.'))
        throw new RangeError(`expected a name as in \`func\`, such as "elem" or "item", found ${show(name)}`);
      if (typeof override === 'function') this.functions.set(name, override as Override);
      else if (override !== undefined)
        throw new RangeError(`expected a function for the element ${show(name)}, found ${show(override)}`);
    }
    this.input = objectsIn(content);
  }

  /** Whether an object comes from the content, and not from the caller's own code. */
  isInput(part: unknown): boolean {
    return this.input.has(part);
  }

  /**
   * What replaces an element, passed through `finish`; or `undefined`. The element that is being replaced, and those
   * that an override makes up, render as usual. So an override can wrap or alter its own element without looping.
   */
  replace<T>(
    element: Fields,
    render: (content: unknown) => unknown,
    finish: (replacement: unknown) => T,
  ): T | undefined {
    const override = this.functions.get(element.func);
    if (!override || !this.input.has(element) || this.running.has(element)) return undefined;
    this.running.add(element);
    try {
      return this.depth.inside(element, () => {
        const replacement = override(element, render);
        if (replacement === undefined) return undefined;
        return finish(typeof replacement === 'number' ? String(replacement) : replacement);
      });
    } finally {
      this.running.delete(element);
    }
  }
}
