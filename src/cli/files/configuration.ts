// The JSON and YAML files that other tools keep among a project's files. Hidden ones are never found at all.
import { basename } from 'node:path';
import { plural } from '../../base/text.js';
import type { Notice } from '../../io/input-error.js';

// prettier-ignore
const jsonNames = [
  'package', 'package-lock', 'npm-shrinkwrap', 'tsconfig', 'jsconfig', 'deno', 'jsr', 'bower', 'composer', 'lerna',
  'nx', 'turbo', 'biome', 'angular', 'vercel', 'firebase', 'renovate', 'typedoc', 'cspell', 'pyrightconfig',
  'devcontainer', 'compile_commands', 'CMakePresets', 'vcpkg', 'appsettings',
];
// prettier-ignore
const yamlNames = [
  'pnpm-lock', 'pnpm-workspace', 'docker-compose', 'compose', 'mkdocs', '_config', '_quarto', 'hugo', 'action',
  'codecov', 'pubspec', 'Chart', 'kustomization', 'Taskfile', 'lefthook', 'azure-pipelines', 'bitbucket-pipelines',
];

/** `tsconfig.build.json` and `docker-compose.override.yml`; `jest.config.json`. */
const variants = /^(?:[tj]sconfig|appsettings|docker-compose)\.|\.config\.\w+$/;

export function isConfiguration(file: string): boolean {
  const name = basename(file);
  const [, stem = '', extension] = /^(.*)\.(json|ya?ml)$/.exec(name) ?? [];
  return (extension === 'json' ? jsonNames : yamlNames).includes(stem) || variants.test(name);
}

const maxNamed = 10;

export const passedOverNotice = (files: readonly string[]): Notice => ({
  reason: `passed over ${plural(files.length, 'configuration file')}: ${files.slice(0, maxNamed).join(', ')}${files.length > maxNamed ? ', …' : ''}`,
  hint: 'to convert such a file all the same, name it as an argument',
});
