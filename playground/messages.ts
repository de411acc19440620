// What the page asks of the worker, and what it gets back. The worker does all the reading, so the page never waits.
import type { Release } from '../grammar/releases.js';
import type { ContentLoss } from '../src/content/losses.js';
import type { Format } from '../src/io/format.js';
import type { Notice } from '../src/io/input-error.js';
import type { ContentFormat, WriterOptions } from '../src/render/writers.js';
import type { Loss } from '../src/report/report.js';
import type { Hints } from '../src/upgrade/hints.js';
import type { FindingKind } from '../src/upgrade/tally.js';

/** The flags of `upgrade` that the page offers. */
export interface Flags {
  typst?: Release;
  from?: Format;
  to?: Format;
  layout?: 'pretty' | 'compact';
  plainDictionaries: boolean;
  force: boolean;
}

/** How content is written. `look` is HTML for the page to show. */
export interface View extends Pick<WriterOptions, 'math'> {
  format: ContentFormat | 'look';
}

export interface Question {
  /** A file keeps its encoding. */
  input: string | File;
  flags: Flags;
  hints: Hints;
  view: View;
}

/** The first items of a list that can be too long for a page, and how many more it has. */
export interface Listing<T> {
  items: T[];
  more: number;
}

/** A CSS colour or gradient, or else ink. With `shape`, an SVG document, it covers only what that draws. */
export interface Picture {
  paint?: string;
  shape?: string;
}

/** What a value looks like, and what it converts to. */
export interface Preview {
  picture?: Picture;
  facts: string[];
}

/** One piece of content, in the format of the view. */
export interface Piece {
  path: string;
  text: string;
  /** The first loss of each kind. */
  losses: (ContentLoss & { count: number })[];
  /** Why it has no text. */
  problem?: Notice;
}

/** What tagged data has to show. */
export interface Inspected {
  previews: Listing<Preview & { path: string }>;
  pieces: Listing<Piece>;
}

/** One way to read a string. */
export interface Reading extends Inspected {
  type: string;
  json: string;
  /** The command that gives `json`. */
  command: string;
  /** The releases that print the string as it was given. */
  printedBy: string;
  /** Without a text, these releases have no such value. */
  spellings: { releases: string; text?: string }[];
}

/** One way to settle a finding. Its hints change no other place. */
export interface Choice {
  label: string;
  hints: Hints;
  /** The name of the group that it belongs to. */
  group: string;
  /** Set where it settles just one place of that group. */
  place?: string;
}

/** What is uncertain at one path pattern, in all the records that have it. */
export interface Group {
  name: string;
  path: string;
  findings: { kind: FindingKind; count: number; example: string; remark: string }[];
  choices: Choice[];
  /** The labels of the choices that no hint can make for all places at once. */
  withheld: string[];
  places: Listing<{ path: string; text: string; choices: Choice[] }>;
}

/** Where a place that is still uncertain stands in the result. */
export interface Mark {
  kind: FindingKind;
  offset: number;
}

export interface Upgrade extends Inspected {
  from: Format;
  to: Format;
  result: Blob;
  /** The start of `result`: as much as a page can show at once. */
  shown: string;
  isCut: boolean;
  summary: string;
  warnings: Notice[];
  /** As they are without any hint, so that settling one takes none away. */
  groups: Listing<Group>;
  marks: Mark[];
  losses: Loss[];
}

export type Answer =
  | { kind: 'empty' }
  | { kind: 'string'; readings: Reading[]; note?: string }
  | { kind: 'export'; upgrade: Upgrade }
  | { kind: 'problem'; problem: Notice; note?: string };
