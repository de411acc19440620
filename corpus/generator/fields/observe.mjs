// Asks one compiler what it exports for a piece of content, and what type each string in it has.

// `leaves` gives a path and a type for everything that is exported as a string.
const prelude = `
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
#let record(value) = [#metadata((json.encode(value, pretty: false), leaves(value, ()))) <record>]
`;

const currentNames = { string: 'str', 'relative length': 'relative', pattern: 'tiling' };

function toObservation([json, leaves]) {
  return {
    json,
    types: Object.fromEntries(leaves.map(([path, type]) => [path, currentNames[type] ?? type])),
  };
}

/** The observations of a document that calls `record`, or `undefined` if the release refuses it. */
function run(compile, markup) {
  let records;
  try {
    records = compile(prelude + markup, '<record>');
  } catch {
    return undefined;
  }
  return records.map(toObservation);
}

/**
 * The observation of each expression that the release accepts, from lists of any depth. Typst stops at its
 * first error, so a list that fails is tried again item by item.
 */
export function observeConstructed(compile, calls) {
  const sources = [calls].flat(Infinity);
  const observations = run(compile, sources.map((source) => `#record(${source})`).join('\n'));
  if (observations)
    return observations.map((observation, index) => ({ source: sources[index], ...observation }));
  return sources.length === 1 ? [] : calls.flatMap((part) => observeConstructed(compile, part));
}

/** The elements labelled `<q>` as a query returns them, and whatever the document records by itself. */
export function observeDocument(compile, release, source) {
  const queried =
    release === '0.10'
      ? '#locate(here => query(<q>, here).map(record).join())'
      : '#context query(<q>).map(record).join()';
  return (run(compile, `${queried}\n${source}`) ?? []).map((observation) => ({ source, ...observation }));
}
