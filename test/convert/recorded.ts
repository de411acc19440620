// What the compilers gave for colours, gradients and content. Each file has a script in corpus/generator.
import type { Release } from '../../grammar/releases.js';
import { readJsonLines } from '../support/corpus.js';

export interface RecordedColor {
  releases: Release[];
  string: string;
  hex: string;
}

export interface RecordedGradient {
  source: string;
  release: Release;
  string: string;
  size: [width: number, height: number];
  pixels: [x: number, y: number, hex: string][];
}

export interface RecordedContent {
  source: string;
  releases: Release[];
  text: string;
  content: unknown;
}

export const recordedColors = readJsonLines<RecordedColor>('hex.jsonl');
export const recordedContent = readJsonLines<RecordedContent>('plain-text.jsonl');
export const recordedGradients = readJsonLines<RecordedGradient>('gradients.jsonl');

/** Red, green, blue and alpha, from 0 to 255. */
export const bytesOf = (hex: string): number[] => [...Buffer.from(`${hex}ff`.slice(1, 9), 'hex')];

/** The largest difference in any channel. */
export const distance = (one: readonly number[], other: readonly number[]): number =>
  Math.max(...one.map((byte, index) => Math.abs(byte - other[index]!)));
