// What an upgrade says when it is done.
import { formatPath, formatPattern } from '../../base/path.js';
import { plural, shellWord } from '../../base/text.js';
import { describeSighting, type Sighting, type Tally, type Counts } from '../../upgrade/tally.js';
import { render } from './messages.js';

export const describeCounts = ({ certain, guessed, doubtful }: Counts): string =>
  `${certain} certain, ${guessed} guessed, ${doubtful} left in doubt`;

/** `--guess all` settles words only, but `--as` settles anything. */
export function describeRemedy({ steps, text, type }: Sighting): string {
  const hint = `--as ${shellWord(`${formatPattern(steps)}=string`)} or =${type}`;
  return `settle with ${hint}${/^[a-z][a-z -]*$/.test(text) ? ', or --guess all' : ''}`;
}

/** A warning for the first misfit and for the first unknown element. */
export function warningsOf({ firsts, counts }: Tally, file: string): string {
  return firsts
    .filter(({ kind }) => kind === 'misfit' || kind === 'unknown-element')
    .map((first) => {
      const kept =
        first.kind === 'misfit'
          ? `${plural(counts.misfits, 'misfit')} kept as text`
          : `${plural(counts.unknownElements, 'such object')} taken for a dictionary`;
      return render('warning', describeSighting(first), file, {
        path: formatPath(first.steps),
        hint: `${kept}; \`typst-repr check\` lists all`,
      });
    })
    .join('');
}

export const unmatchedHintWarning = (path: string): string =>
  render('warning', `the hint for ${path} matches no string`, undefined, {
    hint: 'a path leads through the old export to the strings themselves, so an array needs `[*]`',
  });
