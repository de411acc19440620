// What the page asks of the worker, and what it gets back. The worker does all the reading, so the page never waits.
import type { Release } from '../grammar/releases.js';
import type { Format } from '../src/io/format.js';
import type { Notice } from '../src/io/input-error.js';
import type { Loss } from '../src/report/report.js';
import type { Hints } from '../src/upgrade/hints.js';
import type { FindingKind } from '../src/upgrade/tally.js';

/** The flags of `upgrade` that the page offers. */
export interface Flags {
  typst?: Release;
  to?: Format;
  pretty: boolean;
  plainDictionaries: boolean;
}

export interface Question {
  /** A dropped file keeps its encoding. */
  input: string | File;
  /** The name of that file. */
  name?: string;
  flags: Flags;
  hints: Hints;
}

/** A colour or gradient as CSS, or content as HTML that is safe to put in a page. */
export type Preview = { caption: string } & ({ css: string } | { html: string });

/** One way to read a string. */
export interface Reading {
  type: string;
  json: string;
  /** The command that gives `json`. */
  command: string;
  /** The releases that print the string as it was given. */
  printedBy: string;
  /** Without a text, these releases have no such value. */
  spellings: { releases: string; text?: string }[];
  previews: Preview[];
}

/** A hint that would settle a finding. */
export interface Choice {
  label: string;
  path: string;
  type: string;
}

/** What is uncertain at one path pattern, in all the records that have it. */
export interface Group {
  path: string;
  findings: { kind: FindingKind; count: number; examples: string[]; remark: string }[];
  choices: Choice[];
}

/** One uncertain place, and where it stands in the result. */
export interface Mark {
  kind: FindingKind;
  offset: number;
  choices: Choice[];
}

export interface Upgrade {
  from: Format;
  to: Format;
  result: Blob;
  /** The start of `result`: as much as a page can show at once. */
  shown: string;
  isCut: boolean;
  summary: string;
  warnings: Notice[];
  groups: Group[];
  /** How many more there are than a page should list. */
  unlistedGroups: number;
  marks: Mark[];
  losses: Loss[];
  previews: Preview[];
}

export type Answer =
  | { kind: 'empty' }
  | { kind: 'string'; readings: Reading[] }
  | { kind: 'export'; upgrade: Upgrade }
  | { kind: 'problem'; problem: Notice };
