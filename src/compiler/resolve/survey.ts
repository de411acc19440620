// What the Typst code of this folder answers.
import type { Entry } from '../probe.js';

/** Members whose values are as Typst exports them, with the probe's entries for the array of values. */
export interface Typed {
  names: string[];
  values: unknown[];
  entries: Entry[];
}

/** A piece of content in the data about which there is something to say. */
export interface SurveyNode {
  /** The index of its entry. */
  index: number;
  /** A `holder` is a `metadata`, and a footnote's body is shown `apart` from it. The other roles have a text. */
  role?: 'holder' | 'apart' | 'ref' | 'page-ref' | 'cite' | 'context' | null;
  kind?: 'list' | 'enum' | 'terms' | 'cite' | null;
  /** The number of its styles. */
  styles?: number | null;
  /** If it has a location, the subject that it is. */
  subject?: number;
  /** Or else the key of its twins, the shown elements that were made of it. */
  twins?: string;
  /** Its twins only look like it. */
  isAlike?: boolean;
  /** Or else the key of the places where it is held. */
  held?: string;
}

export const hasText = (role: SurveyNode['role']): boolean => !!role && role !== 'holder' && role !== 'apart';

/** An element that the document shows. */
export interface Subject {
  facts: Typed;
  /** Its index in the trail. */
  at?: number | null;
  /** What its fields hold is not shown where it stands. */
  isApart?: boolean;
  /** If it is a `metadata`, its number among them. */
  holder?: number | null;
}

/** One step through the document: a note as JSON, or an element. */
export interface Stop {
  note?: string;
  page?: number;
  is?: 'ref' | 'cite' | 'context' | 'heading';
  target?: string;
}

/** The nth reference or context in the value of a `metadata`. The holder 0 is the value of an expression. */
export type Held = [holder: number, index: number];

/** Up to 0.10 there are only the first three members. */
export interface Survey {
  /** The probe's entries for the data as this run saw it. */
  entries: Entry[];
  nodes: SurveyNode[];
  subjects: Subject[];
  /** Where the data is a field of elements, how many there are. They are the first subjects. */
  owners?: number;
  /** Subjects, in the order of the document. */
  twins?: Record<string, number[]>;
  held?: Record<string, Held[]>;
  /** By number, the settings that are known at sight. With `null`, the question has to stand outside any container. */
  styles?: (Record<string, unknown> | null)[];
  trail?: Stop[];
  /** Equal for two runs that laid the document out alike. */
  layout?: unknown;
}

/** An answer that leaves on its own, so that its question can fail alone. */
export type Said =
  | { styles: number; settings: Typed }
  | { subject: number; member: 'number' | 'page-label'; shows: unknown }
  | { held: Held; shows: unknown; settings: Record<string, unknown>; changes: boolean };

/** All that one run of the compiler told. */
export interface Findings extends Survey {
  said: Said[];
  /** The layout did not settle, so what depends on it is not to be trusted. */
  isBehind: boolean;
}
