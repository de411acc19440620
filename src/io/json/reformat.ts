import { limits } from '../../base/limits.js';
import type { Stage } from '../stage.js';
import { JsonOutput, type Layout } from './output.js';
import { itemSizeError } from './sizes.js';
import {
  backslash,
  closeArray,
  closeObject,
  colon,
  comma,
  isSpace,
  openArray,
  openObject,
  quote,
} from './tape.js';

/** Lays valid JSON out anew, one root to a line or block. Every token keeps its bytes. */
export function reformatter(layout: Layout): Stage {
  const output = new JsonOutput();
  output.layout = layout;
  let depth = 0;
  let [inString, isEscaped, hasJustOpened, isLineOpen] = [false, false, false, false];

  /** Where the present item of a root array, or the present root of another kind, starts in the output. */
  let itemStart = 0;
  let isInRootArray = false;

  function requireItemSize(): void {
    if (output.written - itemStart > limits.itemBytes) throw itemSizeError('output');
  }

  function endLine(): void {
    if (isLineOpen) requireItemSize();
    if (isLineOpen) output.ascii('\n');
    isLineOpen = false;
  }

  function token(byte: number): void {
    const closes = byte === closeArray || byte === closeObject;
    if (!isLineOpen) [itemStart, isInRootArray] = [output.written, byte === openArray];
    if (byte === comma) requireItemSize();
    if (byte === comma && isInRootArray && depth === 1) itemStart = output.written;
    if (closes) depth--;
    if (closes !== hasJustOpened) output.line(depth);
    if (byte === colon) output.colon();
    else output.byte(byte);
    if (byte === comma) output.line(depth);
    hasJustOpened = byte === openArray || byte === openObject;
    if (hasJustOpened) depth++;
    inString = byte === quote;
    isLineOpen = true;
  }

  return {
    push(chunk) {
      for (let index = 0; index < chunk.length; index++) {
        const byte = chunk[index]!;
        if (inString) {
          output.byte(byte);
          inString = isEscaped || byte !== quote;
          isEscaped = !isEscaped && byte === backslash;
        } else if (!isSpace(byte)) token(byte);
        else if (depth === 0) endLine();
      }
      return output.take();
    },
    finish() {
      endLine();
      return output.take();
    },
  };
}
