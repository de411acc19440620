// The command's conversions in this process, so that a test can run thousands of them, and shrink the limits.
import { jest } from '@jest/globals';
import { limits } from '../../src/base/limits.js';
import { convertChunks } from '../../src/io/pipeline.js';
import { DowngradeOperation } from '../../src/upgrade/downgrade-operation.js';
import { toPlan } from '../../src/upgrade/options.js';
import { Tally } from '../../src/upgrade/tally.js';
import { UpgradeOperation } from '../../src/upgrade/upgrade-operation.js';

/** `file` lends its extension; without one the text comes as through a pipe, `chunkLength` characters at a time. */
export async function convertText(text, operation, { file = '-', chunkLength = Infinity, ...conversion }) {
  const characters = chunkLength === Infinity ? [text] : [...text];
  const chunks = [];
  for (let start = 0; start < characters.length; start += chunkLength)
    chunks.push(Buffer.from(characters.slice(start, start + chunkLength).join('')));
  const output = [];
  for await (const chunk of convertChunks(chunks, file, operation, conversion))
    output.push(Buffer.from(chunk));
  return Buffer.concat(output).toString();
}

export const upgraded = (text, options = {}) =>
  convertText(text, new UpgradeOperation(toPlan(options), options.tally ?? new Tally()), {
    writes: 'tagged',
    ...options,
  });

export const downgraded = (text, options = {}) =>
  convertText(text, new DowngradeOperation(options), { writes: 'export', ...options });

export async function withLimits(smaller, work) {
  const replaced = Object.entries(smaller).map(([name, limit]) => jest.replaceProperty(limits, name, limit));
  try {
    return await work();
  } finally {
    replaced.forEach((property) => property.restore());
  }
}
