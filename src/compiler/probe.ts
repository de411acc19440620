// The Typst code that tells what an export cannot, and the shape of what it tells.
import type { Format } from '../io/format.js';
import probeFile from './probe.typ';
import { codeOf } from './question.js';

/** Code that defines `probe(root)`, which gives an `Entry` for each place in `root`, level by level. */
export const probe: string = codeOf(probeFile);

/** The numbers of a value under the names of its tagged members. A colour has a list of `channels`. */
export type Digits = number | null | Digits[] | { [member: string]: Digits };

/** Native data stands for itself. The places inside an array or an object come in the next level. */
export type Entry =
  | string
  | number
  | boolean
  | null
  | [type: 'array', length: number]
  | [type: 'content' | 'dictionary', keys: string[]]
  | [type: 'float', name: string]
  | [type: string, printed: string, digits: Digits];

/** The probe's entries, or else why there are none. */
export type Probed = { entries: Entry[] } | { entries?: undefined; failure: string };

export type ExportAndEntries = [exported: string, entries: Entry[]];

/** An expression that gives `ExportAndEntries` for the variable `data`. */
export const exportAndEntries = (format: Format): string =>
  `(${format === 'json' ? 'json.encode(data, pretty: false)' : 'yaml.encode(data)'}, probe(data))`;
