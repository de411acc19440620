// Which release a compiler is, and what that release's command line can do.
import { statSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import {
  abilities,
  isNewer as isNewerRelease,
  newestRelease,
  only,
  releases,
  type Release,
} from '../../grammar/releases.js';
import { show } from '../base/errors.js';
import { withSignalsHeard } from '../base/signals.js';
import { CompilerError } from './errors.js';
import { run, type Launch } from './process.js';

export interface Identity {
  /** As the compiler says it: `0.14.2`. */
  version: string;
  release: Release;
  /** The compiler is newer than `release`, the newest that we know. */
  isNewer: boolean;
  has(ability: keyof typeof abilities): boolean;
}

async function askVersion(launch: Launch): Promise<Identity> {
  const { stdout, stderr } = await withSignalsHeard(() => run(launch, ['--version']));
  const said = stdout.toString().trim() || stderr.trim();
  const [, version, minor] = /^typst\S* v?((\d+\.\d+)\S*)/im.exec(said) ?? [];
  if (version === undefined)
    throw new CompilerError(
      'unsupported',
      `expected \`${launch.compiler} --version\` to name a Typst release, found ${show(said || undefined)}`,
    );
  const isNewer = isNewerRelease(minor);
  const release = isNewer ? newestRelease : releases.find((known) => known === minor);
  if (!release)
    throw new CompilerError('unsupported', `expected Typst ${releases[0]} or later, found ${version}`, {
      hint: 'older releases have no `typst query`',
    });
  return { version, release, isNewer, has: (ability) => (abilities[ability] & only(release)) !== 0 };
}

/** What changes when a compiler's name comes to mean another program. The shim of a version manager goes by the folder. */
function fingerprintOf(compiler: string): string | undefined {
  const isPath = compiler.includes('/') || compiler.includes(sep);
  const files = isPath
    ? [compiler]
    : (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, compiler));
  const endings = process.platform === 'win32' ? ['', '.exe'] : [''];
  const found = files.flatMap((file) =>
    endings.flatMap((ending) => {
      try {
        const stats = statSync(file + ending, { throwIfNoEntry: false });
        return stats ? [file, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs] : [];
      } catch {
        return [];
      }
    }),
  );
  return found.length > 0 ? [process.cwd(), ...found].join('\0') : undefined;
}

interface Known {
  fingerprint: string | undefined;
  identity: Promise<Identity>;
  /** While the version is still being asked, the signal that can stop that. */
  pending?: { signal: AbortSignal | undefined };
}

const knownCompilers = new Map<string, Known>();

/** Asks a compiler for its version once, and again when its file has changed. */
export function identify(launch: Launch): Promise<Identity> {
  const { compiler, signal } = launch;
  const fingerprint = fingerprintOf(compiler);
  const earlier = knownCompilers.get(compiler);
  if (
    fingerprint &&
    earlier?.fingerprint === fingerprint &&
    (!earlier.pending || earlier.pending.signal === signal)
  )
    return earlier.identity;
  const known: Known = { fingerprint, identity: askVersion(launch), pending: { signal } };
  knownCompilers.set(compiler, known);
  known.identity.then(
    () => delete known.pending,
    () => (known.fingerprint = undefined),
  );
  return known.identity;
}
