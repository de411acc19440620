// Hands any value to the printer of its family.
import type { ReleaseSet } from '../releases.js';
import type { Nested, Value } from '../types.js';
import { printArguments, printArray, printEntries } from './collection.js';
import { printColor, printSpot } from './color.js';
import { isContent, printContent } from './content.js';
import { printBytes, printDecimal, printNestedBytes, printPath, printRegex, printVersion } from './data.js';
import { printLength, printRelative } from './dimension.js';
import { printGradient } from './gradient.js';
import { printLabel, printModule } from './label.js';
import { printFloat, printInteger, printQuantity } from './number.js';
import { printCslStyle, printPlaceholder, printPlugin } from './placeholder.js';
import { printCounter, printSelector, printState } from './selector.js';
import { printString } from './string.js';
import { printStroke } from './stroke.js';
import { printSymbol } from './symbol.js';
import { printTiling } from './tiling.js';
import { printDatetime, printDuration } from './time.js';
import { closureText, printAlignment, printType } from './word.js';

export function printValue(value: Value, release: ReleaseSet): string {
  switch (value.type) {
    case 'length':
      return printLength(value, release);
    case 'relative':
      return printRelative(value, release);
    case 'ratio':
      return printQuantity(value.percent, '%', release);
    case 'angle':
      return printQuantity(value.deg, 'deg', release);
    case 'fraction':
      return printQuantity(value.fr, 'fr', release);
    case 'spot':
      return printSpot(value, release);
    case 'gradient':
      return printGradient(value, release);
    case 'tiling':
      return printTiling(value, release);
    case 'stroke':
      return printStroke(value, release);
    case 'auto':
      return 'auto';
    case 'alignment':
      return printAlignment(value);
    case 'direction':
      return value.value;
    case 'type':
      return printType(value, release);
    case 'function':
      return value.name ?? closureText;
    case 'datetime':
      return printDatetime(value, release);
    case 'duration':
      return printDuration(value, release);
    case 'version':
      return printVersion(value, release);
    case 'regex':
      return printRegex(value.pattern, release);
    case 'decimal':
      return printDecimal(value, release);
    case 'bytes':
      return printBytes(value, release);
    case 'path':
      return printPath(value, release);
    case 'label':
      return printLabel(value.name, release);
    case 'module':
      return printModule(value);
    case 'location':
    case 'styles':
      return printPlaceholder(value.type, release);
    case 'plugin':
      return printPlugin(release);
    case 'csl-style':
      return printCslStyle(value, release);
    case 'opaque':
      return value.repr;
    case 'selector':
      return printSelector(value, release);
    case 'counter':
      return printCounter(value, release);
    case 'state':
      return printState(value, release);
    case 'arguments':
      return printArguments(value, release);
    default:
      return printColor(value, release);
  }
}

export function printNested(value: Nested, release: ReleaseSet): string {
  if (value === null) return 'none';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return printString(value);
  if (typeof value === 'number')
    return (Number.isSafeInteger(value) ? printInteger : printFloat)(value, release);
  if (Array.isArray(value)) return printArray(value, release);
  if (isContent(value)) return printContent(value, release);
  switch (value.type) {
    case 'float':
      return printFloat(value.value, release);
    case 'symbol':
      return printSymbol(value, release);
    case 'dictionary':
      return printEntries(value.entries, release);
    case 'bytes':
      return printNestedBytes(value);
    default:
      return printValue(value, release);
  }
}
