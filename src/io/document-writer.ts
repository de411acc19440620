import type { DocumentNode } from '../tree/document.js';

/** A whole root, or a run of items of a root array, as a branch. */
export interface Piece {
  node: DocumentNode;
  /** Whether the root starts with this piece. */
  opens: boolean;
  /** Whether the root ends with it. */
  closes: boolean;
}

/** Turns each piece of a file into text. */
export type DocumentWriter = (piece: Piece) => string;
