// Content whose texts, links and names try to become markup: Typst's, HTML's or Markdown's.
import fc from 'fast-check';
import { label, text } from './values.js';

// prettier-ignore
const pieces = [
  ...'ab1 \n\t\r*_`$#@<>[](){}\\/"\'~-+=.:;,!?&|^é😀\u00a0\u2028',
  '= ', '- ', '+ ', '1. ', '/ ', '--', '...', '//', '/*', '\n\n', '    ', '```', '~~~', '---', '> ', '[^1]', '![', '](',
  'https://a.b', 'www.a.b', 'a@b.c', '#panic()', '<script>', '</script>', '<img src=x onerror=alert(1)>', '<!--', '-->',
  '" onclick="', '&lt;', '&#106;', '[x](javascript:alert(1))', '</td>', '</math>', '\\|',
];

export const hostileText = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(''));

// prettier-ignore
export const hostileUrl = fc.tuple(
  fc.constantFrom(
    'https://a.b/', '', 'javascript:', 'JaVaScRiPt:', ' javascript:', 'java\nscript:', 'javascript&colon;', 'data:text/html,',
    'vbscript:', '\x01javascript:',
  ),
  hostileText,
).map((parts) => parts.join(''));

const element = (func, fields) =>
  fc.record({ func: fc.constant(func), ...fields }, { noNullPrototype: true });
const bare = (...funcs) => fc.constantFrom(...funcs.map((func) => ({ func })));
const several = (item) => fc.array(item, { minLength: 2, maxLength: 4 });

/** `more` gives further elements around the content that it is handed. */
export const hostileContent = (more = () => []) =>
  fc.letrec((tie) => {
    const [body, math] = [tie('content'), tie('math')];
    const texts = hostileText.map(text);
    return {
      math: fc.oneof(
        { maxDepth: 2 },
        texts,
        fc.constantFrom(...'xy1<]($|,`').map(text),
        element('sequence', { children: several(math) }),
        element('frac', { num: math, denom: math }),
        element('attach', { base: math, t: math }),
      ),
      content: fc.oneof(
        { maxDepth: 4, depthSize: 'large' },
        { arbitrary: texts, weight: 3 },
        bare('space', 'linebreak', 'parbreak'),
        { arbitrary: element('sequence', { children: several(body) }), weight: 5 },
        ...['strong', 'emph', 'super', 'footnote', 'item'].map((func) => element(func, { body })),
        element('heading', { depth: fc.integer({ min: 1, max: 3 }), body }),
        element('item', { term: body, description: body }),
        element('link', { dest: hostileUrl, body }),
        element('ref', { target: hostileText.map(label) }),
        element('raw', { text: hostileText, block: fc.boolean(), lang: hostileText }),
        element('equation', { block: fc.boolean(), body: math }),
        element('table', { children: several(element('cell', { body })) }),
        ...more(body, element),
      ),
    };
  }).content;
