// Labels and modules, which share their angle brackets.
import {
  checked,
  dispatch,
  failure,
  form,
  refine,
  rule,
  spelled,
  success,
  token,
  type Rule,
} from '../combinators.js';
import { ReprPrintError } from '../errors.js';
import { isTidyLabel, scanAngled, scanTidyLabel } from '../lexical.js';
import { prefer, spelledBy, violate } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { Label, Module } from '../types.js';
import { unindented } from './list.js';
import { printString, string } from './string.js';

const modulePrefix = 'module ';

function toLabel(_: unknown, start: number, end: number, input: string): Label {
  const name = unindented(input, start + 1, end - 1);
  if (!isTidyLabel(name)) spelledBy(except(spellings.labelConstructor), start, end);
  return { type: 'label', name };
}

function toModule(text: string, start: number, end: number, input: string): Module | undefined {
  if (text === '<module>') return prefer(spellings.unnamedModules) ? { type: 'module' } : undefined;
  if (!text.startsWith(modulePrefix, 1)) return undefined;
  return { type: 'module', name: unindented(input, start + 1 + modulePrefix.length, end - 1) };
}

const angled = token('a label', scanAngled);

const untidyName = checked(string, (name, start, end) => {
  if (name === '' || isTidyLabel(name))
    violate(
      'name',
      start,
      end,
      'expected a name that `<…>` cannot hold',
      name ? `Typst prints \`<${name.slice(0, 40)}>\`` : undefined,
    );
});

/** `<intro>`, `label("a b")` */
export const label: Rule<Label> = dispatch(
  [['<', refine(angled, toLabel)]],
  spelled(
    spellings.labelConstructor,
    form`label(${untidyName})`((name): Label => ({ type: 'label', name })),
  ),
);

/** `<intro>`, with any text after it. */
export const tidyLabel: Rule<Label> = refine(token('a label', scanTidyLabel), toLabel);

/** `<module calc>` */
export const module: Rule<Module> = refine(angled, toModule, 'a module');

// With nothing around it, a name runs to the last character, whatever it holds.
const angledToEnd = rule((input, start) =>
  input[start] === '<' && input.endsWith('>')
    ? success(input.length, input.slice(start))
    : failure(start, 'a label'),
);
export const wholeLabel: Rule<Label> = refine(angledToEnd, toLabel);
export const wholeModule: Rule<Module> = refine(angledToEnd, toModule, 'a module');

export function printLabel({ name }: Pick<Label, 'name'>, release: ReleaseSet): string {
  if (isTidyLabel(name) || !(release & spellings.labelConstructor)) return `<${name}>`;
  if (name === '') throw new ReprPrintError('this release has no empty label');
  return `label(${printString(name)})`;
}

export const printModule = ({ name }: Module): string =>
  name === undefined ? '<module>' : `<${modulePrefix}${name}>`;
