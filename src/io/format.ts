import { extname } from 'node:path';

export const formats = ['json', 'yaml'] as const;
export type Format = (typeof formats)[number];

const formatsByExtension: Record<string, Format | undefined> = {
  '.json': 'json',
  '.jsonl': 'json',
  '.ndjson': 'json',
  '.yaml': 'yaml',
  '.yml': 'yaml',
};

export const formatOfName = (file: string): Format | undefined =>
  formatsByExtension[extname(file).toLowerCase()];

const sniffedBytes = 4096;

/** Whatever starts like JSON is JSON, even if it is broken. `undefined` asks for more bytes. */
export function formatOfContent(head: Buffer, isComplete: boolean): Format | undefined {
  const text = head.toString('latin1', 0, sniffedBytes).trimStart();
  if (/^[[{"]/.test(text)) return 'json';
  if (!isComplete && head.length < sniffedBytes) return undefined;
  const isJsonScalar = /^(?:-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)[ \t\r]*(?:\n(?!\s*---)|$)/.test(
    text,
  );
  return text === '' || isJsonScalar ? 'json' : 'yaml';
}
