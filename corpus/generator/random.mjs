// Checks that random values from each compiler upgrade to what was written, and downgrade to the same string.
// From the project's root: npx tsx corpus/generator/random.mjs [--seed N] [--count N]
// This is the only script here that imports the package, and it writes nothing.
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { downgrade, stringify, upgrade } from '../../src/index.ts';
import { releases } from './compilers/index.js';
import { createDice } from './random/dice.mjs';
import { randomTerms } from './random/terms.mjs';
import { acceptsTerms, observe } from './values/observe.mjs';
import { toTerm } from './values/terms.mjs';

const shownMisses = 5;
/** Composite families have far more shapes, so they get more of the draws. */
const weights = { selector: 2, nested: 4 };

function readOptions() {
  try {
    const { values } = parseArgs({
      options: { seed: { type: 'string', default: '1' }, count: { type: 'string', default: '2000' } },
    });
    for (const [name, digits] of Object.entries(values))
      if (!/^[1-9]\d*$/.test(digits))
        throw new Error(`expected a positive integer for --${name}, found \`${digits}\``);
    return { seed: Number(values.seed), count: Number(values.count) };
  } catch (error) {
    console.error(`error: ${error.message}\nusage: random.mjs [--seed N] [--count N]`);
    return process.exit(2);
  }
}

function drawTerms(release, seed, count) {
  const makers = Object.entries(
    randomTerms(createDice(seed * releases.length + releases.indexOf(release)), release),
  );
  const turns = makers.flatMap(([family, make]) => Array(weights[family] ?? 1).fill(make));
  return Array.from({ length: count }, (_, index) => toTerm(turns[index % turns.length]()));
}

/** What went wrong, if anything did. */
function missOf(release, { string, as, value }) {
  try {
    const [upgraded] = upgrade([string], { typst: release, guess: 'all', hints: as ? { '$[0]': as } : {} });
    const found = JSON.parse(stringify(upgraded));
    // Whether `repr` is needed shows in the downgrade.
    if (typeof found === 'object') delete found.repr;
    if (!isDeepStrictEqual(found, value)) return `upgraded to ${JSON.stringify(found)}`;
    const [restored] = downgrade([upgraded], { typst: release });
    return restored === string ? undefined : `downgraded to ${JSON.stringify(restored)}`;
  } catch (error) {
    return `threw ${error}`;
  }
}

const { seed, count } = readOptions();
for (const release of releases) {
  // The oldest releases lack some of what is drawn, such as `oklch`.
  const drawn = drawTerms(release, seed, count);
  const isAccepted = await acceptsTerms(release, drawn);
  const terms = drawn.filter((_, index) => isAccepted[index]);
  const cases = (await observe(release, terms)).map((observed, index) => {
    const { source, as = observed.as } = terms[index];
    return { ...observed, source, as };
  });
  const misses = cases.map((one) => ({ ...one, miss: missOf(release, one) })).filter(({ miss }) => miss);
  const distinct = new Set(cases.map(({ string }) => string)).size;
  const hinted = cases.filter(({ as }) => as).length;
  console.log(
    `Typst ${release}, seed ${seed}: ${terms.length} values (${distinct} distinct, ${hinted} hinted), ${misses.length} missed`,
  );
  misses.sort((one, other) => one.string.length - other.string.length);
  for (const { source, string, value, miss } of misses.slice(0, shownMisses))
    console.log(
      `  ${source}\n    printed ${JSON.stringify(string)}\n    written ${JSON.stringify(value)}\n    ${miss}`,
    );
  if (misses.length > 0) process.exitCode = 1;
}
