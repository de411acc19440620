// Source as a person would type it, and what `--resolve` makes of that.
import { item, styled } from '../content/builders.js';
import { pt, sequence, space, text } from '../support/values.js';

const a = text('a');

export const resolvedCases = [
  ['[+ a\n- b]', sequence(item('enum', 'a'), space, item('list', 'b'))],
  ['[#text(weight: "bold")[a]]', styled({ 'text.weight': 'bold' }, a)],
  ['[#text(fill: rgb("#ff4136"))[a]]', styled({ 'text.fill': { type: 'rgb', hex: '#ff4136' } }, a)],
  ['[#text(size: 20pt)[a]]', styled({ 'text.size': pt(20) }, a)],
  ['[#upper[a]]', styled({ 'text.case': 'upper' }, a)],
  ['[#text(lang: "de", upper[a])]', styled({ 'text.lang': 'de', 'text.case': 'upper' }, a)],
  ['[#{ set enum(start: 3); [+ a] }]', styled({ 'enum.start': 3 }, item('enum', 'a'))],
];
