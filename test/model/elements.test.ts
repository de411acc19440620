import { describe, expect, test } from '@jest/globals';
import { isElementName } from '../../grammar/names.js';
import { only, releasesIn, since } from '../../grammar/releases.js';
import { fieldTypes, rowsOf } from '../../src/model/rows.js';
import { typesOf } from '../../src/model/notation.js';
import { claimedFacts, findingsOf } from './facts.js';
import { observations } from './observations.js';

describe.each(releasesIn(since('0.8')))('the table and the %s compiler', (release) => {
  const view = { releases: only(release) };
  const findings = observations.filter((observation) => observation.release === release).map(findingsOf);
  const seen = findings.flatMap(({ facts }) => facts);
  const seenFacts = new Set(seen.flat());
  const claimed = claimedFacts(view);
  const checked = claimedFacts({ ...view, checkedOnly: true });

  test('the table allows every element, key and type that was exported', () => {
    const missing = seen.filter((facts) => !facts.some((fact) => claimed.has(fact)));
    expect(new Set(missing.map((facts) => facts.join(' or ')))).toEqual(new Set());
  });

  test('all that the table claims was exported, unless it is marked unchecked', () => {
    expect([...checked].filter((fact) => !seenFacts.has(fact))).toEqual([]);
  });

  test('nothing that is marked unchecked was exported', () => {
    expect([...claimed].filter((fact) => !checked.has(fact) && seenFacts.has(fact))).toEqual([]);
  });

  test('the keys of each exported element fit one row, and include those it requires', () => {
    const fits = ({ name, keys }: { name: string; keys: string[] }): boolean =>
      isElementName(name) &&
      rowsOf(name).some((element) => {
        const fields = fieldTypes(element, view);
        const required = [...typesOf(element.required, view).keys()];
        return keys.every((key) => fields.has(key)) && required.every((key) => keys.includes(key));
      });
    expect(findings.flatMap(({ elements }) => elements).filter((element) => !fits(element))).toEqual([]);
  });
});
