// Programs that a user might write against the installed package.

const strong = "{ func: 'strong', body: { func: 'text', text: 'a & b' } }";

/** For each entry, an expression over its exports, `it`, and what that prints. */
export const uses = {
  // Each of the three calls loads code on demand, and so does the explanation of the error.
  'typst-repr': [
    `[it.toHex(it.parse('luma(100%)')), it.toTypst(it.parse('1fr')), it.upgradeWithReport(['1 pt']).data,
      (() => { try { it.parse('oklch(50%, 0.1, 30%)'); } catch (error) { return error.message; } })()].join('; ')`,
    '#ffffff; 1fr; 1 pt; expected an angle, found `30%`',
  ],
  'typst-repr/stream': [
    `String(it.createUpgradeStream().end('["1fr"]').read())`,
    '[{"type":"fraction","fr":1}]',
  ],
  'typst-repr/grammar': [`String(it.grammar.ratio.parse('5%').value.percent)`, '5'],
  'typst-repr/arbitraries': ['typeof it.anyValue().generate', 'function'],
  'typst-repr/compiler': ['typeof it.query', 'function'],
  'typst-repr/render': [
    `(it.toHtml(${strong}) + it.toMarkdown(${strong})).trim()`,
    '<p><strong>a &amp; b</strong></p>**a & b**',
  ],
  'typst-repr/zod': [`String(it.length.parse('2pt').pt)`, '2'],
};

export const forNodeOnly = ['typst-repr/stream', 'typst-repr/compiler'];

export const programOf = (names: string[], extension: string) =>
  names
    .map((name, index) => {
      const load =
        extension === 'mjs'
          ? `import * as entry${index} from '${name}';`
          : `const entry${index} = require('${name}');`;
      return `${load}\nconsole.log(((it) => ${uses[name][0]})(entry${index}));`;
    })
    .join('\n');

export const outputOf = (names: string[]) => names.map((name) => `${uses[name][1]}\n`).join('');

export const typedProgram = `
  import * as fc from 'fast-check';
  import * as main from 'typst-repr';
  import * as arbitraries from 'typst-repr/arbitraries';
  import * as compiler from 'typst-repr/compiler';
  import * as grammar from 'typst-repr/grammar';
  import * as render from 'typst-repr/render';
  import * as stream from 'typst-repr/stream';
  import * as typst from 'typst-repr/zod';
  import { z } from 'zod';

  export const pt: number = main.parse('1pt', { as: 'length' }).pt;
  // @ts-expect-error a length has no hex
  main.parse('1pt', { as: 'length' }).hex;
  export const law = fc.property(arbitraries.anyValue(), (value) => main.print(value) !== '');
  export const width: main.Length = z.object({ width: typst.length }).parse({}).width;
  export const rest = [stream.createUpgradeStream, grammar.grammar.length.map(({ em }) => em)];
  export const more = [compiler.query('a.typ', 'heading'), render.toHast('a').children];`;

/** It exports types that it only infers, and does not import the main entry. */
export const inferringProgram = `
  import { anyValue } from 'typst-repr/arbitraries';
  import { evaluate, query } from 'typst-repr/compiler';
  import { grammar } from 'typst-repr/grammar';
  import * as typst from 'typst-repr/zod';
  import { z } from 'zod';

  export const Post = z.object({ w: typst.length, c: typst.color, body: typst.content, h: typst.element('heading') });
  export const Wrapped = typst.dictionary(Post);
  export const results = [query('a.typ', 'heading'), evaluate('1')] as const;
  export const others = [anyValue(), grammar.length] as const;`;
