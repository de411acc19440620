// The EBNF defines its tokens in words of its own, so they are checked against what the parser takes.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { literals } from '../../../grammar/formal/literals.js';
import { allProductions } from '../../../grammar/formal/productions.js';
import { numberWords, OPAQUE, terminals } from '../../../grammar/formal/terminals.js';
import { tokenize } from '../../../grammar/formal/tokenize.js';
import { formalGrammarFiles } from '../../../scripts/generate/formal-grammar.js';
import { invalidCases, validCases } from '../../support/corpus.js';
import { samples } from './sentences.js';

const files = formalGrammarFiles();
const blocks = files['grammar/formal/repr.ebnf']!.replace(/\/\*[^]*?\*\//g, '')
  .trim()
  .split(/\n{2,}/);
const definitions = new Map(blocks.map((block) => block.split(/ ::=\s+/) as [string, string]));
const symbolsOf = (name: string): string[] =>
  definitions.get(name)!.match(/'[^']*'|"[^"]*"|\[[^\]]*\]|#x[\dA-F]+|[a-zA-Z][\w-]*|\S/g)!;

/** A definition as a regular expression. In `A - (B)`, which always starts its token, B is ruled out behind A. */
function patternOf(name: string): string {
  const exceptions: number[] = [];
  let depth = 0;
  const parts = symbolsOf(name).map((symbol) => {
    if (/^['"]/.test(symbol)) return symbol.slice(1, -1).replace(/[.*+?()[\]\\]/g, '\\$&');
    if (/^[[#]/.test(symbol)) return symbol.replace(/#x([\dA-F]+)/g, '\\u{$1}');
    if (/^[A-Z]/.test(symbol)) return patternOf(symbol);
    if (symbol === '-') return (exceptions.push(depth), '(?<!^');
    if (symbol === '(') return (depth++, '(?:');
    if (symbol === ')' && --depth === exceptions.at(-1)) return (exceptions.pop(), '))');
    return symbol;
  });
  return `(?:${parts.join('')})`;
}

test('the EBNF defines every production, and every name that it uses', () => {
  const used = [...definitions.keys()].flatMap(symbolsOf).filter((symbol) => /^[a-z]/i.test(symbol));
  const needed = [...allProductions().map(({ name }) => name), ...used];
  expect(needed.filter((name) => !definitions.has(name))).toEqual([]);
});

const tokens = new Set([...literals(), ...numberWords(), ...Object.values(samples).flat()]);
for (const { string } of [...validCases, ...invalidCases])
  for (const { start, end } of tokenize(string)) tokens.add(string.slice(start, end));

test.each(terminals.filter((one) => one !== OPAQUE))(
  'the EBNF of $name takes the same tokens',
  (terminal) => {
    const pattern = new RegExp(`^${patternOf(terminal.name)}$`, 'u');
    const isOfKind = (text: string, kind = terminal): boolean =>
      kind.matches(text) || terminals.some((inner) => inner.within === kind && isOfKind(text, inner));
    expect([...tokens].filter((text) => pattern.test(text) !== isOfKind(text))).toEqual([]);
    expect([...tokens].some((text) => pattern.test(text))).toBe(true);
  },
);

test('the manual shows every diagram', () => {
  const page = readFileSync(new URL('../../../docs/grammar.md', import.meta.url), 'utf8');
  const shown = [...page.matchAll(/\]\((diagrams\/[^)]+)\)/g)].map(([, path]) => `docs/${path}`);
  expect(shown).toEqual(Object.keys(files).filter((path) => path.endsWith('.svg')));
});
