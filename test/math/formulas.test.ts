// Each case in each format.
import { describe, expect, test } from '@jest/globals';
import katex from 'katex';
import { parseFragment } from 'parse5';
import { plainText, toTypst } from '../../src/index.js';
import { toHtml, toLatex } from '../../src/render.js';
import { cases } from './cases.js';
import { modern, recorded } from './record.js';

const records = recorded();

/** What Typst says by a stylesheet or to a screen reader only, and what we say in place of that stylesheet. */
const isAside = (tagName, { name, value }) =>
  /^(fence|separator)$/.test(name) || /^(mtd|mtable)$/.test(tagName) || value.startsWith('math-shift');

const outlineOf = (nodes) =>
  nodes
    .map(({ tagName, attrs, childNodes, value }) => {
      if (!tagName) return value;
      const attributes = attrs
        .filter((attribute) => !isAside(tagName, attribute))
        .map(
          ({ name, value }) =>
            ` ${name}=${value.replace(/\.\d{5,}/, (digits) => Number(digits).toFixed(4).slice(1))}`,
        );
      return tagName === 'mtd' && childNodes.length === 0
        ? ''
        : `<${tagName}${attributes.sort().join('')}>${outlineOf(childNodes)}</>`;
    })
    .join('');

const mathmlIn = (html) => outlineOf(parseFragment(/<math.*<\/math>/s.exec(html)[0]).childNodes);

describe.each(cases.map(([typed, text, latex, others]) => ({ typed, text, latex, ...others })))(
  '$typed',
  ({ typed, text, latex, source = typed, mathml, lost = [] }) => {
    const { content, mathml: theirs } = records.get(typed);

    test('as text', () => expect(plainText(content)).toBe(text));

    test('as LaTeX, which KaTeX takes', () => {
      const losses = [];
      expect(toLatex(modern(content), { onLost: ({ description }) => losses.push(description) })).toBe(latex);
      expect(losses).toEqual(lost);
      katex.renderToString(latex, { displayMode: true, output: 'mathml', strict: false });
    });

    test('as MathML', () =>
      expect(mathmlIn(toHtml(modern(content)))).toBe(mathmlIn(mathml ? `<math>${mathml}</math>` : theirs)));

    test('as source', () => expect(toTypst(content, { typst: '0.15' })).toBe(`[${source}]`));
  },
);
