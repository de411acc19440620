import { noticeOf, type Notice } from '../../src/io/input-error.js';

export const problemOf = (error: unknown): Notice =>
  noticeOf(error) ?? { reason: error instanceof Error ? error.message : String(error) };
