// Asks a compiler what it prints for each term, and what the term's accessors say.
import { readFileSync } from 'node:fs';
import { addFiles, query } from '../compilers.mjs';
import { isSince } from '../ranges.mjs';
import { mapMembers, plainest, readable, rounded } from './losses.mjs';
import { Description, Question } from './terms.mjs';

const preamble = readFileSync(new URL('describe.typ', import.meta.url), 'utf8');

addFiles({
  'my file.typ': '',
  'a>b.typ': '',
  // The smallest plugin: it exports a memory and no function.
  'empty.wasm': '\0asm\x01\0\0\0\x05\x03\x01\0\x01\x07\x0a\x01\x06memory\x02\0',
  'works.bib': '@book{work, title = {Title}, year = {2000}}',
  'plain.csl':
    '<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">' +
    '<info><title>Plain</title><id>plain</id></info>' +
    '<citation><layout><text variable="title"/></layout></citation></style>',
});

function resolve(value, release, answer) {
  const inner = (part) => resolve(part, release, answer);
  if (value instanceof Question)
    return answer(value instanceof Description ? value.source : `describe(${value.source})`);
  if (typeof value === 'function') return inner(value(release, inner));
  if (Array.isArray(value)) return value.map(inner);
  return typeof value === 'object' && value !== null ? mapMembers(value, inner) : value;
}

function questionsOf(term, release) {
  const questions = new Set();
  resolve(term.value, release, (question) => void questions.add(question));
  return [...questions];
}

function toMarkup(source, questions, release) {
  // Bindings sort keys, so the answers travel as JSON text.
  const answers = `json.encode((${questions.map((question) => `${question},`).join(' ')}), pretty: false)`;
  const markup = `#metadata((${source}, ${answers})) <case>`;
  if (!source.includes('here()')) return markup;
  return isSince(release, '0.11')
    ? `#context [${markup}]`
    : `#locate(at => { let here() = at; [${markup}] })`;
}

async function compile(release, markups) {
  try {
    return JSON.parse(await query(release, preamble + markups.join('\n'), '<case>', 'value'));
  } catch (cause) {
    if (markups.length === 1) throw new Error(`Typst ${release} refuses ${markups[0]}`, { cause });
    // Halving finds the term at fault.
    const half = markups.length >> 1;
    await compile(release, markups.slice(0, half));
    await compile(release, markups.slice(half));
    throw cause;
  }
}

/** For each term its `string`, its `value`, and `as` where a simpler value prints the same. */
export async function observe(release, terms) {
  if (terms.length === 0) return [];
  const questions = terms.map((term) => questionsOf(term, release));
  const markups = terms.map(({ source }, index) => toMarkup(source, questions[index], release));
  const results = await compile(release, markups);
  return terms.map((term, index) => {
    const [string, encoded] = results[index];
    const answers = JSON.parse(encoded);
    const written = resolve(term.value, release, (question) => answers[questions[index].indexOf(question)]);
    const value = readable(written, release);
    const as = plainest(value, release) === value ? undefined : value.type;
    return { string, as, value: rounded(value, release) };
  });
}
