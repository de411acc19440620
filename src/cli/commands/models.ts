import { Option } from 'commander';
import { toRelease } from '../../../grammar/releases.js';
import type { Language } from '../../codegen/models.js';
import { writeAll } from '../files/sink.js';
import { examples, pathOption, releaseOption, validated, type Definition } from '../options.js';

interface Flags {
  lang: Language;
  package?: string;
  only?: 'values';
  typst?: string;
  output?: string;
}

const languages: readonly Language[] = ['python', 'rust', 'kotlin'];

function toPackageName(text: string): string {
  if (text.split('.').every((part) => /^_*[\p{L}][\p{L}\p{Nd}_]*$/u.test(part))) return text;
  throw new RangeError('expected names joined by dots, such as com.example.typst');
}

export const define: Definition = (command) => {
  command
    .description('write classes for every value and element, in Python, Rust or Kotlin')
    .addOption(
      new Option('--lang <language>', 'for pydantic 2, serde or kotlinx.serialization')
        .choices(languages)
        .makeOptionMandatory(),
    )
    .option('--package <name>', 'the package of the Kotlin file (default: typst)', validated(toPackageName))
    .addOption(
      new Option('--only <part>', 'leave out the elements, and read content only as Text').choices([
        'values',
      ]),
    )
    .addOption(releaseOption('leave out what this release lacks'))
    .addOption(pathOption('-o, --output <file>', 'write to this file'))
    .addHelpText(
      'after',
      examples(
        'typst-repr models --lang python -o typst_models.py',
        'typst-repr models --lang rust --only values --typst 0.15 -o src/typst.rs',
        'typst-repr models --lang kotlin --package com.example.typst -o Typst.kt',
      ),
    );

  return async ({ lang, package: packageName, only, typst, output }: Flags) => {
    if (packageName !== undefined && lang !== 'kotlin')
      command.error(`error: --package is for Kotlin; in ${lang} the file's name is that of the module`);
    const { models } = await import('../../codegen/models.js');
    const release = typst === undefined ? undefined : toRelease(typst);
    await writeAll(
      [Buffer.from(models(lang, { packageName, only, release }))],
      output === '-' ? undefined : output,
    );
    return 0;
  };
};
