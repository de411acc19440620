import { closeSync, mkdirSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withCleanUp } from '../../base/signals.js';

const heldBytes = 4 * 1024 * 1024;
const chunkBytes = 256 * 1024;

/** A new name for a hidden file in the folder of `file`, which is made if need be. */
export function nameBeside(file: string): string {
  mkdirSync(dirname(file), { recursive: true });
  return join(dirname(file), `.${basename(file).slice(0, 48)}.${Math.random().toString(36).slice(2)}.tmp`);
}

/**
 * Bytes that are set aside: a few in memory, and more in a file that has no name. However the process ends, nothing
 * of them is left, so long work needs no signal handler.
 */
export class Spool {
  private held: Buffer[] = [];
  private size = 0;
  private descriptor: number | undefined;

  /** The file goes on the disk of `neighbour`, since the folder for temporary files is often memory. */
  constructor(private readonly neighbour: string) {}

  async write(chunk: Buffer): Promise<void> {
    this.size += chunk.length;
    if (this.size <= heldBytes) return void this.held.push(Buffer.from(chunk));
    if (this.descriptor === undefined) {
      const name = nameBeside(this.neighbour);
      await withCleanUp(
        () => rmSync(name, { force: true }),
        () => (this.descriptor = openSync(name, 'wx+', 0o600)),
      );
    }
    for (const piece of [...this.held.splice(0), chunk]) writeFileSync(this.descriptor!, piece);
  }

  /** All that has been written, in small chunks. Each is valid only until the next one. */
  *chunks(): Generator<Buffer> {
    if (this.descriptor === undefined) return yield* this.held;
    const buffer = Buffer.allocUnsafe(chunkBytes);
    for (
      let at = 0, length;
      (length = readSync(this.descriptor, buffer, 0, chunkBytes, at)) > 0;
      at += length
    )
      yield buffer.subarray(0, length);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    this.held = [];
  }
}
