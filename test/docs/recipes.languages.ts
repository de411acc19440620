import { dirname } from 'node:path';
import { test } from '@jest/globals';
import { python } from '../languages/toolchains.js';
import { commandLines } from '../support/compilers.js';
import { expectSteps, stepsOf } from './sessions.js';

test('the recipe for Python prints what it shows', () => {
  const page = 'docs/recipes.md';
  const steps = stepsOf(page).filter((step) => step.includes('python'));
  expectSteps(page, steps, [commandLines.get('0.15'), python].map(dirname));
});
