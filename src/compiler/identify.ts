// Which release a compiler is, and what that release's command line can do.
import { only, releases, since, until, type Release } from '../../grammar/releases.js';
import { show } from '../base/errors.js';
import { CompilerError } from './errors.js';
import { run, type Launch } from './process.js';

const abilities = {
  /** `typst eval` looks into a finished document, so no wrapper is needed. */
  eval: since('0.15'),
  /** The probe runs: types are values, and colours have components. */
  probe: since('0.9'),
  standardInput: since('0.11'),
  context: since('0.11'),
  colorFlag: since('0.11'),
  /** An invisible element after a page break gets a page of its own. */
  strayPage: until('0.11'),
};

export interface Identity {
  /** As the compiler says it: `0.14.2`. */
  version: string;
  release: Release;
  /** The compiler is newer than `release`, the newest that we know. */
  isNewer: boolean;
  has(ability: keyof typeof abilities): boolean;
}

export async function identify(launch: Launch): Promise<Identity> {
  const { stdout, stderr } = await run(launch, ['--version']);
  const said = stdout.toString().trim() || stderr.trim();
  const [, version, major, minor] = /^typst\S* v?((\d+)\.(\d+)\S*)/im.exec(said) ?? [];
  if (version === undefined)
    throw new CompilerError(
      'unsupported',
      `expected \`${launch.compiler} --version\` to name a Typst release, found ${show(said || undefined)}`,
    );
  const newest = releases.at(-1)!;
  const isNewer = Number(major) > 0 || Number(minor) > Number(newest.split('.')[1]);
  const release = isNewer ? newest : releases.find((known) => known === `${major}.${minor}`);
  if (!release)
    throw new CompilerError('unsupported', `expected Typst ${releases[0]} or later, found ${version}`, {
      hint: 'older releases have no `typst query`',
    });
  return { version, release, isNewer, has: (ability) => (abilities[ability] & only(release)) !== 0 };
}
