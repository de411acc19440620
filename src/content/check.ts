// Refuses what a renderer would otherwise drop in silence, and gives the faults of rendering their paths.
import { isElementName } from '../../grammar/names.js';
import { requireData } from '../base/data.js';
import { ReprDataError, show, type DataErrorCode } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { isObject, isRecord } from '../base/plain-data.js';
import { describeArgument } from '../convert/argument.js';
import { elementOf, type Element } from './element.js';
import { isDictionary, isElement } from './reader.js';

/** The fields whose content is shown. */
// prettier-ignore
const shownFields = /* @__PURE__ */ new Set([
  'annotation', 'attribution', 'b', 'base', 'bl', 'body', 'br', 'caption', 'child', 'children', 'denom', 'description',
  'index', 'lower', 'num', 'radicand', 'supplement', 't', 'term', 'text', 'tl', 'tr', 'upper',
]);

/** A value such as `auto` or a label can stand in place of content, where a field allows both. */
const isTaggedValue = (part: unknown): boolean =>
  isRecord(part) && typeof part.type === 'string' && part.type !== 'dictionary';

/** @throws ReprDataError for a number, a boolean or a dictionary where content belongs. */
export function checkFields(part: unknown, steps: (string | number)[], isLenient = false): void {
  if (typeof part === 'string' || part === null || part === undefined) return;
  if (Array.isArray(part)) {
    for (let index = 0; index < part.length; index++) {
      steps.push(index);
      checkFields(part[index], steps, isLenient);
      steps.pop();
    }
    return;
  }
  const element = elementOf(part);
  if (!element) {
    if (isLenient || isTaggedValue(part)) return;
    const found = isRecord(part) ? 'a dictionary' : show(part);
    throw new ReprDataError('malformed', steps, `expected content, found ${found}`);
  }
  for (const field in element) {
    if (!shownFields.has(field) && (field !== 'rows' || element.func !== 'mat')) continue;
    steps.push(field);
    // Nothing is known about the fields of an element that is newer than the model.
    checkFields(element[field], steps, !isElementName(element.func));
    steps.pop();
  }
}

/** Checks that the argument of a renderer is content, and holds nothing but data. */
export function requireContent(content: unknown): void {
  if (!isElement(content) && typeof content !== 'string' && content !== null && !Array.isArray(content))
    throw new TypeError(`expected content or a string, found ${describeArgument(content)}`);
  requireData(content);
}

/** A fault in one element. Renderers keep no path as they go: `withPaths` looks it up afterwards. */
export class ElementFault extends Error {
  constructor(
    readonly code: DataErrorCode,
    readonly element: Element,
    reason: string,
  ) {
    super(reason);
  }
}

function stepsTo(element: Element, data: unknown): Steps | undefined {
  const members = isDictionary(data) ? data.entries : data;
  if (members === element) return [];
  if (!isObject(members)) return undefined;
  for (const key in members) {
    const rest = stepsTo(element, members[key]);
    if (rest) return [Array.isArray(members) ? Number(key) : key, ...rest];
  }
  return undefined;
}

/** Runs a renderer of `content`, which stands at `steps`. */
export function withPaths<T>(content: unknown, steps: Steps, render: () => T): T {
  try {
    return render();
  } catch (error) {
    if (!(error instanceof ElementFault)) throw error;
    const place = [...steps, ...(stepsTo(error.element, content) ?? [])];
    throw new ReprDataError(error.code, place.slice(0, maxShownSteps), error.message);
  }
}

const maxShownSteps = 32;

/**
 * Levels of elements in what is rendered by recursion, where the libraries for HTML and Markdown take many frames
 * of the stack for each. Typst itself refuses to lay out more than 72.
 */
const maxDepth = 128;

/** Counts the levels of one rendering. */
export class Depth {
  private levels = 0;

  inside<T>(element: Element, render: () => T): T {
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
