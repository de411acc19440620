// The long run that holds the two parsers to one language: `npm run fuzz -- [--count N] [--seed N]`.
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { checkLaws, probes, type Verdict } from '../test/grammar/formal/laws.js';

const { values: options } = parseArgs({
  options: { count: { type: 'string', default: '1100000' }, seed: { type: 'string', default: '1' } },
});
const [count, seed] = [Number(options.count), Number(options.seed)];
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error('error: expected a positive whole number for --count and a whole number for --seed');
  process.exit(2);
}

const batchSize = 5000;
const maxShown = 6;
const sources = Object.entries(probes());
const share = Math.ceil(count / sources.length);
let failed = 0;

for (const [source, arbitrary] of sources) {
  const tally: Record<Verdict, number> = { value: 0, 'broken condition': 0, 'bad syntax': 0 };
  const failures = new Set<string>();
  for (let done = 0; done < share; done += batchSize) {
    const numRuns = Math.min(batchSize, share - done);
    for (const probe of fc.sample(arbitrary, { numRuns, seed: seed * 1000 + done / batchSize })) {
      try {
        tally[checkLaws(probe)]++;
      } catch (error) {
        failures.add(`${JSON.stringify(probe)}: ${(error as Error).message}`);
      }
    }
  }
  const verdicts = Object.entries(tally).map(([verdict, times]) => `${times} ${verdict}`);
  console.log(`${source}: ${verdicts.join(', ')}; ${failures.size} failed`);
  const shortestFirst = [...failures].sort((one, other) => one.length - other.length);
  for (const failure of shortestFirst.slice(0, maxShown)) console.log(`  ${failure}`);
  failed += failures.size;
}

console.log(`${share * sources.length} strings from seed ${seed}: ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
