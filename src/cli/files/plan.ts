import { show } from '../../base/errors.js';
import { isRecord } from '../../base/plain-data.js';
import { formatOfContent, formatOfName } from '../../io/format.js';
import { placeIn, ReprInputError } from '../../io/input-error.js';
import { parseJson } from '../../io/json/parse.js';
import { HintSet, type Hints } from '../../upgrade/hints.js';
import { toPlan, type Plan } from '../../upgrade/options.js';
import { fromFlags, inFile } from '../terminal/messages.js';
import type { DecisionFlags } from './flags.js';
import { wholeText } from './source.js';

async function loadYaml(text: string): Promise<unknown> {
  const { load, YAMLException } = await import('js-yaml');
  try {
    return load(text, { maxAliases: 1000 });
  } catch (error) {
    throw error instanceof YAMLException
      ? new ReprInputError(`invalid YAML: ${error.reason}`, placeIn(text, error.mark?.position ?? 0))
      : error;
  }
}

async function readHints(file: string): Promise<Hints> {
  const text = await wholeText(file);
  const format = formatOfName(file) ?? formatOfContent(Buffer.from(text), true);
  const hints = format === 'json' ? parseJson(text) : await loadYaml(text);
  if (!isRecord(hints))
    throw new ReprInputError(`expected a map from paths to types, found ${show(hints)}`, {
      hint: 'a hints file looks like {"$..date": "datetime"}',
    });
  try {
    new HintSet(Object.entries(hints));
  } catch (error) {
    throw error instanceof RangeError ? new ReprInputError(error.message) : error;
  }
  return hints as Hints;
}

/** The plan for these flags, and the hints that it has from the hints file. */
export async function planOf(flags: DecisionFlags): Promise<{ plan: Plan; hints: Hints }> {
  const file = flags.hints;
  const hints = file === undefined ? {} : await inFile(file, () => readHints(file));
  return { plan: fromFlags(() => toPlan({ ...flags, hints })), hints };
}
