// What a renderer refuses.
import { requireData } from '../base/data.js';
import type { DataErrorCode } from '../base/errors.js';
import { describeArgument } from '../convert/argument.js';
import { isElement, type Fields } from './reader.js';

/** Checks that the argument of a renderer is content, and holds nothing but data. */
export function requireContent(content: unknown): void {
  if (!isElement(content) && typeof content !== 'string' && content !== null && !Array.isArray(content))
    throw new TypeError(`expected content or a string, found ${describeArgument(content)}`);
  requireData(content);
}

/** A fault in one element. Renderers keep no path as they go: `Rendering` looks it up afterwards. */
export class ElementFault extends Error {
  constructor(
    readonly code: DataErrorCode,
    readonly element: Fields,
    reason: string,
  ) {
    super(reason);
  }
}

/**
 * Levels of elements in what is rendered by recursion, which takes many frames of the stack for each.
 * Typst itself refuses to lay out more than 72.
 */
const maxDepth = 128;

/** Counts the levels of one rendering. */
export class Depth {
  private levels = 0;

  inside<T>(element: Fields, render: () => T): T {
    if (this.levels >= maxDepth)
      throw new ElementFault('unsupported', element, `expected at most ${maxDepth} levels of nesting`);
    this.levels++;
    try {
      return render();
    } finally {
      this.levels--;
    }
  }
}
