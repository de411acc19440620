// Writes the element table as a page of the manual.
import { elementNames, valueTypes, type ElementName } from '../../../grammar/names.js';
import {
  abilities,
  describeReleases,
  everyRelease,
  only,
  releases,
  type ReleaseSet,
} from '../../../grammar/releases.js';
import type { FieldType } from '../../../src/model/field-type.js';
import { fieldTypes, rowsOf, type Row } from '../../../src/model/rows.js';
import { valueExamples } from '../../../src/codegen/value-examples.js';

const withCompiler = abilities.corpus;

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const releasesText = (set: ReleaseSet): string => (set === everyRelease ? 'all' : describeReleases(set));

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Groups the items by their text, in order of first appearance. */
function groupByText<T>(pairs: [item: T, text: string][]): [text: string, items: T[]][] {
  const groups = new Map<string, T[]>();
  for (const [item, text] of pairs) groups.set(text, [...(groups.get(text) ?? []), item]);
  return [...groups];
}

function alternatives(type: FieldType | undefined): string[] {
  if (!type) return [];
  if (type.any) return ['anything'];
  const listed: string[] = [
    ...type.natives,
    ...type.values,
    ...type.keywords.map((word) => code(`"${word}"`)),
  ];
  if (type.items) listed.push(`[${typeText(type.items)}]`);
  if (type.entries) {
    const groups = groupByText([...type.entries].map(([key, entry]) => [key, typeText(entry)]));
    listed.push(`{${groups.map(([text, keys]) => `${keys.map(code).join(' ')}: ${text}`).join('; ')}}`);
  }
  if (type.otherEntries) listed.push(`{any key: ${typeText(type.otherEntries)}}`);
  return listed;
}

const typeText = (type: FieldType | undefined): string => alternatives(type).join(', ');

/** The distinct texts that the releases give, each with its releases. An empty text is left out. */
function eras(textOf: (release: ReleaseSet) => string): [text: string, releases: string][] {
  return groupByText(releases.map(only).map((release) => [release, textOf(release)]))
    .filter(([text]) => text !== '')
    .map(([text, sets]) => [text, releasesText(sets.reduce((a, b) => a | b))]);
}

const keysOf = (element: Row): string[] => [...fieldTypes(element, { releases: everyRelease }).keys()];

/** A line for each field, and another for each change of its type. */
function fieldLines(element: Row): string[][] {
  return keysOf(element).flatMap((key) => {
    const name = key in element.required ? `**${code(key)}**` : code(key);
    return eras((releases) => typeText(fieldTypes(element, { releases }).get(key))).map((era) => [
      name,
      ...era,
    ]);
  });
}

function section(name: ElementName, element: Row): string {
  const lines = fieldLines(element);
  const title = element.fullName !== name ? `${code(name)} (${element.fullName})` : code(name);
  const fields = lines.length > 0 ? `\n\n${table(['Field', 'Holds', 'Releases'], lines)}` : ' No fields.';
  return `### ${title}\n\nReleases: ${releasesText(element.releases)}. Shows as ${element.shows === 'math' ? 'mathematics' : element.shows}.${fields}`;
}

/** What the table says of a release that has a compiler, though that compiler was not seen to export it. */
function uncheckedLines(name: ElementName, element: Row): string[][] {
  const unseen = (element.unchecked ?? 0) & element.releases & withCompiler;
  const lines = unseen ? [[code(name), 'the whole element', releasesText(unseen)]] : [];
  for (const key of keysOf(element)) {
    const uncheckedText = (release: ReleaseSet): string => {
      const releases = release & withCompiler & ~unseen;
      const checked = alternatives(fieldTypes(element, { releases, checkedOnly: true }).get(key));
      const claimed = alternatives(fieldTypes(element, { releases }).get(key));
      return claimed.filter((text) => !checked.includes(text)).join(', ');
    };
    lines.push(...eras(uncheckedText).map((era) => [code(`${name}.${key}`), ...era]));
  }
  return lines;
}

export function manualPage(): string {
  const rows = elementNames.flatMap((name) => rowsOf(name).map((element) => [name, element] as const));
  return `\
<!-- Generated from src/model/elements.ts by \`npm run generate\`. Do not edit. -->

# Typst's object model

Every type and element that an export of Typst ${describeReleases(everyRelease)} can hold. The upgrade uses this model to tell
the string "1pt" from the length \`1pt\`, and the TypeScript type \`Content\` is generated from it.

## Types

JSON holds these by itself: none, bool, int, float, str, arrays, dictionaries and content. A symbol is exported as a str.
An export writes the types below as strings. [The format](format.md) gives the tagged shape of each.

${table(
  ['Type', 'Example'],
  valueTypes.map((type) => [type, code(valueExamples[type])]),
)}

\`opaque\` stands for internal values, such as a counter's pending update.

## What was checked

The rows for ${describeReleases(withCompiler)} are tested against those compilers in both directions: the model allows all that they
export in \`corpus/fields.jsonl\`, and claims nothing more, apart from the lines below. Those lines, and **everything about
${describeReleases(everyRelease & ~withCompiler)}**, come from Typst's source alone. \`cancel.background\` and
\`columns.balanced\` are on Typst's main branch, and in no release yet.

${table(
  ['Place', 'Not seen in an export', 'Releases'],
  rows.flatMap(([name, element]) => uncheckedLines(name, element)),
)}

## Elements

There are ${rows.length} elements under ${elementNames.length} names. A heading is the value of \`func\`, followed by the element's
function where that has another name.

- A field in **bold** is always exported. The others appear when they were set, or when a query computed them.
- Any element can also have a \`label\`, though 0.10 does not export it.
- A field holds what is exported, which can differ from what it accepts: \`rect(stroke: red)\` holds a stroke.
- \`[relative]\` is an array, and \`{…}\` a dictionary whose keys may be absent. Quoted words are plain strings.
- A field called \`func\` repeats that key in the export. The tagged format calls it \`callback\`.
- Fields that only a set rule can reach, such as \`text.size\`, are never exported and are not listed.

${rows.map(([name, element]) => section(name, element)).join('\n\n')}
`;
}
