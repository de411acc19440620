// Asks one compiler what it exports for a piece of content, and what type each string in it has.
import { accepts, exported, located, query } from '../compilers/index.js';
import { Refusal } from '../compilers/request.js';
import { isSince } from '../ranges.mjs';

// `leaves` gives a path and a type for everything that is exported as a string.
const preamble = `
#let leaves(value, path) = {
  let kind = type(value)
  if kind in (content, dictionary, array) {
    let parts = if kind == array { value.enumerate() } else if kind == content { value.fields() } else { value }
    for (key, part) in parts { leaves(part, path + (str(key),)) }
  } else if kind not in (type(none), bool, int, float) {
    ((path.join("/"), str(kind)),)
  }
  ()
}
#let observe(value) = (json.encode(value, pretty: false), leaves(value, ()))
#let record(value) = [#metadata(observe(value)) <record>]
`;

const currentNames = { string: 'str', 'relative length': 'relative', pattern: 'tiling' };

function toObservation(source, [json, leaves]) {
  return {
    source,
    json,
    types: Object.fromEntries(leaves.map(([path, type]) => [path, currentNames[type] ?? type])),
  };
}

/** The observation of each expression that the release accepts. */
export async function observeConstructed(release, all) {
  const isAccepted = await accepts(release, all, true);
  const sources = all.filter((_, index) => isAccepted[index]);
  const expressions = sources.map((source) => `observe(${source})`);
  const observed = await exported(release, expressions, { preamble, features: true });
  return sources.map((source, index) => toObservation(source, observed[index]));
}

/**
 * The elements labelled `<q>` as a query returns them, and whatever the document records by itself. There are none
 * if the release refuses the document.
 */
export async function observeDocument(release, source, target) {
  const found = isSince(release, '0.11') ? 'query(<q>)' : 'query(<q>, here())';
  const document = `${preamble}${located(release, `${found}.map(record).join()`)}\n${source}`;
  try {
    const records = await query(release, document, {
      selector: '<record>',
      field: 'value',
      features: true,
      target,
    });
    return JSON.parse(records).map((record) => toObservation(source, record));
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
