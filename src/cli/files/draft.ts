// A file's new content. The target is always the old file or the whole new one.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { hearSignals, withCleanUp } from '../../base/signals.js';
import { plural } from '../../base/text.js';
import { warn, writing } from '../terminal/messages.js';
import { nameBeside, Spool } from './spool.js';

/** A signal waits while the disk takes this much. */
const bytesPerSync = 16 * 1024 * 1024;
const unchangedId = -1;

/** Only root can give a file away, but any member of its group can keep that. */
function keepOwners(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, unchangedId]) {
    try {
      return fchownSync(descriptor, owner, gid);
    } catch {
      // `differences` tells what was not kept.
    }
  }
}

/** What a new file cannot take over from the one that it replaces. */
function differences(old: Stats, written: Stats): string[] {
  return [
    old.nlink > 1 && `the old content stays under the file's ${plural(old.nlink - 1, 'other hard link')}`,
    old.uid !== written.uid && `the file now belongs to you, and no longer to user ${old.uid}`,
    old.gid !== written.gid && `the file now has your group, and no longer group ${old.gid}`,
  ].filter((difference) => difference !== false);
}

export class Draft {
  readonly content: Spool;
  private readonly target: string;

  /** A link is followed. A new file takes the mode of `template`, if there is one. */
  constructor(
    private readonly file: string,
    private readonly template?: string,
  ) {
    this.target = statSync(file, { throwIfNoEntry: false }) ? realpathSync(file) : file;
    this.content = new Spool(this.target);
  }

  write(chunk: Buffer): Promise<void> {
    return writing(this.file, () => this.content.write(chunk));
  }

  /** Writes the content beside the target, and renames it. `lastCheck` can refuse just before that. */
  commit(lastCheck?: () => void): Promise<void> {
    return writing(this.file, () => {
      const name = nameBeside(this.target);
      return withCleanUp(
        () => rmSync(name, { force: true }),
        async () => {
          const warnings = await this.copyTo(name);
          await hearSignals();
          lastCheck?.();
          renameSync(name, this.target);
          for (const reason of warnings) warn({ reason }, this.file);
        },
      );
    });
  }

  discard(): void {
    this.content.close();
  }

  private async copyTo(name: string): Promise<string[]> {
    const old = statSync(this.target, { throwIfNoEntry: false });
    const mode = (old ?? (this.template === undefined ? undefined : statSync(this.template)))?.mode;
    const descriptor = openSync(name, 'wx', mode === undefined ? 0o666 : 0o600);
    try {
      if (old) keepOwners(descriptor, old);
      if (mode !== undefined) fchmodSync(descriptor, mode & 0o7777);
      let unsynced = 0;
      for (const chunk of this.content.chunks()) {
        writeFileSync(descriptor, chunk);
        if ((unsynced += chunk.length) < bytesPerSync) continue;
        fsyncSync(descriptor);
        unsynced = 0;
        await hearSignals();
      }
      fsyncSync(descriptor);
      return old ? differences(old, fstatSync(descriptor)) : [];
    } finally {
      closeSync(descriptor);
    }
  }
}
