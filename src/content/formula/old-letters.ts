// Before 0.13 the variable `x` was a text. Since then it is a symbol, and a text stands upright.
import { behaviours, only } from '../../../grammar/releases.js';
import { isObject } from '../../base/plain-data.js';
import type { Rendering } from '../rendering.js';

function holdsSymbol(content: unknown): boolean {
  const pending = [content];
  for (const part of pending) {
    if (!isObject(part)) continue;
    if (part.func === 'symbol') return true;
    for (const key in part) pending.push(part[key]);
  }
  return false;
}

const verdicts = /* @__PURE__ */ new WeakMap<Rendering, boolean>();

/** Whether a text of one letter is a variable. If the release is not known, content without any symbol counts as old. */
export function textsAreLetters(rendering: Rendering): boolean {
  const { release, content } = rendering;
  if (release !== undefined) return (only(release) & behaviours.symbolElements) === 0;
  if (!verdicts.has(rendering)) verdicts.set(rendering, !holdsSymbol(content));
  return verdicts.get(rendering)!;
}
