import { since, until } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';

export const dimension = [
  ...[
    '0pt',
    '0em',
    '1pt',
    '-2pt',
    '12.5pt',
    '1cm',
    '1mm',
    '1in',
    '1.005pt',
    '0.125pt',
    '-0.125pt',
    '0.001pt',
  ],
  ...['1em', '-1.5em', '1.234em', '1em / 3', '1pt + 1em', '1pt - 1em', '-1pt - 1em', '2em + 1cm'],
  ...['1e21 * 1pt', '123456789.126pt', '1e21 * 1em', 'float("nan") * 1pt'],
  ...['0deg', '90deg', '-90deg', '720deg', '1rad', '33.335deg'],
  ...['0%', '50%', '-5%', '250%', '100% / 3', '0.001%'],
  ...['0fr', '1fr', '2.555fr', '-1fr'],
  ...['pt', 'em', '%', 'deg', 'fr'].flatMap((unit) => [`calc.inf * 1${unit}`, `-calc.inf * 1${unit}`]),
  // 0.8 crashes on the NaN that `calc.inf * 1pt` leaves in its `em`, so this is its only way to an infinite length.
  '1e308 * 1pt * 10',
  ...['deg', '%', 'fr'].map((unit) => `float("nan") * 1${unit}`),
  'calc.inf * 1pt + calc.inf * 1em',
  '1pt - calc.inf * 1em',
  ...['50% + 1pt', '50% + 1em', '50% + 1pt + 2em', '50% - 2pt + 1em', '-50% - 1pt - 2em', '100% / 3 + 1cm'],
  ...['50% + 0pt', '0% + 1pt', '0% + 1em', '0% + 1pt + 1em', '0% + 0pt', 'calc.inf * 1% + calc.inf * 1pt'],
  ...allWith({ repr: true }, [
    '-0.001pt',
    '-0.001%',
    '-0.001deg',
    '-0.001fr',
    '0.001pt + 1em',
    '-0.001% + 1pt',
  ]),
  ['1pt + 0.001em', { repr: since('0.11') }],
  ['0.001em', { repr: since('0.11') }],
  ['0.001pt + 0.001em', { repr: true }],
  ...allWith({ repr: until('0.11'), needsRelease: until('0.11') }, ['50% + 0.001pt', '0.001% + 1pt']),
];
