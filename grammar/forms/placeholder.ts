// Values of which an export keeps little or nothing.
import { dispatch, form, oneOf, refine, spelled, type Rule } from '../combinators.js';
import { requireRelease } from '../errors.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { CslStyle, Location, Opaque, Plugin, Styles } from '../types.js';
import { citationStyleNames } from './citation-styles.js';
import { printString, string } from './string.js';

const dots = '..';

const bare = <T>(build: () => T): Rule<T> =>
  spelled(except(spellings.namedPlaceholders), form([dots])(build));

function placeholder<const Name extends string>(type: Name): Rule<{ type: Name }> {
  const build = (): { type: Name } => ({ type });
  return dispatch(
    [[dots, bare(build)]],
    spelled(spellings.namedPlaceholders, form([`${type}(${dots})`])(build)),
  );
}

/** `..`, `location(..)` */
export const location: Rule<Location> = placeholder('location');
export const styles: Rule<Styles> = placeholder('styles');
export const opaque: Rule<Opaque> = bare(() => ({ type: 'opaque', repr: dots }));
export const plugin: Rule<Plugin> = spelled(
  spellings.plugins,
  form`plugin(..)`(() => ({ type: 'plugin' })),
);

const namedStyle = (accepts: (name: string) => boolean): Rule<CslStyle> =>
  refine(
    string,
    (name): CslStyle | undefined => (accepts(name) ? { type: 'csl-style', name } : undefined),
    'a citation style',
  );

/** `"apa"`: without a type to go by, only the styles that Typst ships. */
export const knownCslStyle = spelled(
  spellings.citationStyles,
  namedStyle((name) => citationStyleNames.includes(name)),
);

export const cslStyle: Rule<CslStyle> = spelled(
  spellings.citationStyles,
  oneOf(
    namedStyle(() => true),
    bare((): CslStyle => ({ type: 'csl-style' })),
  ),
);

export const printPlaceholder = ({ type }: Location | Styles, release: ReleaseSet): string =>
  release & spellings.namedPlaceholders ? `${type}(${dots})` : dots;

export function printPlugin(_: Plugin, release: ReleaseSet): string {
  requireRelease(release, spellings.plugins, 'plugins');
  return 'plugin(..)';
}

export function printCslStyle({ name }: CslStyle, release: ReleaseSet): string {
  requireRelease(release, spellings.citationStyles, 'citation styles as values');
  return name === undefined ? dots : printString(name);
}
