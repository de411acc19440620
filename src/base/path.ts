import { isIdentifier } from '../../grammar/lexical.js';

/** The keys and indices that lead from the root to a place. */
export type Steps = readonly (string | number)[];

/** A place in a file, which can hold several exports. Their roots count from 0. */
export interface Place {
  root: number;
  steps: Steps;
}

/** `.title`, `['a b']` or `[3]` */
function formatStep(step: string | number): string {
  if (typeof step === 'number') return `[${step}]`;
  if (isIdentifier(step)) return `.${step}`;
  return /^[^'\\\p{C}]*$/u.test(step) ? `['${step}']` : `[${JSON.stringify(step)}]`;
}

/** `$[3].value.fill` */
export const formatPath = (steps: Steps): string => `$${steps.map(formatStep).join('')}`;

/** `$[3].fill`, or `$[3].fill of export 2` */
export const formatPlace = ({ root, steps }: Place): string =>
  formatPath(steps) + (root > 0 ? ` of export ${root + 1}` : '');

/** `$[*].value.fill`: the path of a place and of its siblings in other records. */
export const formatPattern = (steps: Steps): string =>
  `$${steps.map((step) => (typeof step === 'number' ? '[*]' : formatStep(step))).join('')}`;
