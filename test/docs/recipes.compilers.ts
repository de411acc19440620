import { dirname, join } from 'node:path';
import { test } from '@jest/globals';
import { commandLines, toolsFolder } from '../../corpus/generator/command-lines.mjs';
import { expectSteps, stepsOf } from './sessions.js';

const page = 'docs/recipes.md';
const steps = stepsOf(page).filter((step) => !step.includes('python'));

test.each(['0.11', '0.13', '0.14', '0.15'])('the recipes print what they show, on Typst %s', (release) => {
  const canQueryAll = ['0.14', '0.15'].includes(release);
  const own = steps.filter((step) => canQueryAll || !/\.typ (par|table) /.test(step));
  expectSteps(page, own, [dirname(commandLines.get(release)), join(toolsFolder, 'readers/bin')]);
});
