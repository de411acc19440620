import { expect, test } from '@jest/globals';
import { toTypst } from '../../src/index.js';
import { dictionary, label, pt, sequence, space, text } from '../support/values.js';

const symbol = (text) => ({ func: 'symbol', text });

test.each([
  [{ func: 'heading', depth: 1, body: text('Title') }, '[= Title]'],
  [{ func: 'strong', body: text('bold') }, '[*bold*]'],
  [{ func: 'item', body: text('item') }, '[- item]'],
  [{ func: 'ref', target: label('intro') }, '[@intro]'],
  [
    {
      func: 'equation',
      block: false,
      body: sequence(
        { func: 'attach', base: symbol('x'), t: text('2') },
        space,
        symbol('+'),
        space,
        text('1'),
      ),
    },
    '[$x^2 + 1$]',
  ],
  [dictionary({ a: pt(1), 'b c': [null] }), '(a: 1pt, "b c": (none,))'],
  [{ a: '1pt', b: Infinity }, '(a: "1pt", b: float.inf)'],
])('writes %j as a person would', (data, source) => {
  expect(toTypst(data)).toBe(source);
});

test('falls back to a call where markup would give other content', () => {
  expect(toTypst(sequence(text('a'), { func: 'strong', body: text('b') }, text('c')))).toBe('[a#strong[b]c]');
});

test.each([
  [{ type: 'opaque', repr: 'panic()' }],
  [{ type: 'function', name: 'panic' }],
  [{ type: 'function', name: 'read("/secret")' }],
  [{ type: 'module', name: 'panic()' }],
  [{ func: 'emph', body: dictionary({ func: 'panic', body: text('a') }) }],
])('never copies %j in as code', (data) => {
  expect(() => toTypst([data])).toThrow(/at \$\[0\]/);
});

test('a `repr` is not copied either', () => {
  expect(toTypst({ ...pt(1), repr: 'panic()' })).toBe('1pt');
});

test('what is lost is an error, is left out, or leaves its body', () => {
  const content = sequence(text('a'), { func: 'styled', child: text('b'), styles: { type: 'styles' } });
  expect(() => toTypst(content)).toThrow(/has lost.*at \$\.children\[1\]/);
  expect([toTypst(content, { lost: 'omit' }), toTypst(content, { lost: 'body' })]).toEqual(['[a]', '[ab]']);
});

test('a release that lacks a value is named', () => {
  expect(() => toTypst({ type: 'decimal', value: '1.5' }, { typst: '0.11' })).toThrow('needs Typst 0.12');
});

const args = (...names) => ({ type: 'arguments', items: names.map((name) => ({ name, value: 1 })) });

test.each([
  [pt(Infinity), '0.15', 'float.inf * 1pt'],
  [args('a', 'a', 'b c'), '0.15', 'arguments(a: 1, ..(a: 1), ..("b c": 1))'],
  [args('a'), '0.9', '((..all) => all)(a: 1)'],
])('writes %j so that Typst %s takes it', (data, typst, source) => {
  expect(toTypst(data, { typst })).toBe(source);
});
