// The benchmark's inputs. They are the same on every run.
import { closeSync, openSync, writeSync } from 'node:fs';
import { restart } from './random.js';

export { documentItem } from './documents.js';
export { color, date, length, metadataRecord } from './records.js';

export const megabyte = 1e6;

/** Writes a one-line array of at least this many bytes. */
export function writeExport(file: string, bytes: number, item: (index: number) => unknown): string {
  restart();
  const descriptor = openSync(file, 'w');
  for (let [written, index] = [0, 0]; written < bytes;) {
    let batch = '';
    while (batch.length < Math.min(bytes, 2 ** 20))
      batch += (index === 0 ? '[' : ',') + JSON.stringify(item(index++));
    written += writeSync(descriptor, batch);
  }
  writeSync(descriptor, ']\n');
  closeSync(descriptor);
  return file;
}
