// Our HTML and Markdown beside Typst 0.15's own HTML, for a document of each construct.
import { describe, expect, test } from '@jest/globals';
import MarkdownIt from 'markdown-it';
import { upgrade } from '../../src/index.js';
import { toHtml, toMarkdown } from '../../src/render.js';
import { typst } from '../support/compilers.js';
import { nodesOf, outlineOf } from './html-tree.js';

const inMarkdownToo = [
  'One *bold* and _slanted_ word.\n\nA second \\\n line, #strike[gone], H#sub[2]O, 10#super[3].',
  '#title[Top]\n= One\n== Two _words_\n===== Five',
  '- a\n- b\n\nBetween\n\n- loose\n\n- items',
  '#enum[one][two]\nBetween\n#enum(start: 4)[four]',
  '#quote(block: true)[One\n\nTwo]',
  "\"Double 'single'\" it's 5' tall, #quote[outer #quote[inner]] -- and so on...",
  '#link("https://example.com/?a=1&b=2")[a *link*], https://example.com and #link("mailto:a@b.c")',
  'Inline `a <b> & c` code.',
  '#table(columns: 2, table.header[A][B], [1], [], [*3*], [4 | 5])',
  'Above #divider() below',
  '\\<b\\> \\& \\* \\_ \\# \\[x\\](y) 1\\. \\`',
];

const inHtmlOnly = [
  '====== Six',
  '- a\n  - b\n    - c\n  - d\n- e',
  '3. three\n7. seven',
  '#enum(reversed: true, tight: false)[a][b]',
  '/ Term: Its text\n/ Other: More\n\nBetween\n\n/ Loose: a\n\n/ Terms: b',
  '#quote(block: true, attribution: link("https://a.b")[Ada])[Said]',
  '```rust\nfn main() {\n  a < b\n}\n```',
  '#table(columns: 3, table.header(table.cell(colspan: 2)[A], [B]), table.cell(rowspan: 2)[1], [2], [3], [4], table.footer[F])',
  '#table(columns: 2, table.cell(x: 1, y: 1)[far], table.hline(), [near])',
  '#figure(table[a], caption: [Below], numbering: none)',
  '#figure([Body], caption: figure.caption(position: top)[Above], numbering: none)',
  'A#footnote[First *note*] <n> b#footnote[Second\n\nnote] c#footnote(<n>)',
  '#underline[u] #overline[o] #highlight[h] #smallcaps[s] #box[b]',
  '#block[one] #block[two\n\nthree] #par[four]',
  '#html.elem("p")[one]#html.elem("details")[#html.elem("summary")[two]#par[three]] a#html.elem("br")b',
  '= Target <t>\n#link(<t>)[to it]',
  '$x^2 + 1$ $a_i^j$ $(a+b)/2$ $sqrt(x)$ $root(3, x)$ $sum_(i=0)^n i$ $sin x$ $f(x)$ $"text" 12.5 alpha Gamma RR$',
  '$ sum_(i=0)^n i lim_(x -> 0) integral_a^b $',
  '$vec(1, 2)$ $mat(1, 2; 3, 4)$ $mat(delim: "|", 1)$ $cases(a, b)$ $binom(n, k)$ $abs(x)$ $(a + b)$',
  "$hat(x)$ $underbrace(a+b, n)$ $overbrace(a)$ $f'$ $f''_1$ $attach(x, tl: a, br: b)$ $a quad b$ $limits(A)^b$ $n!$",
  '$ a &= b \\ &= c $',
];

function bothOf(markup) {
  const flags = ['--features', 'html', '--ignore-system-fonts'];
  const { stdout: page } = typst('0.15', ['compile', '-', '-', '--format', 'html', ...flags], {
    input: markup,
  });
  const { stdout: json } = typst('0.15', ['eval', `[${markup}\n]`, ...flags]);
  return { theirs: nodesOf(/<body>(.*)<\/body>/s.exec(page)[1]), content: upgrade(JSON.parse(json)) };
}

describe.each([...inMarkdownToo, ...inHtmlOnly])('%j', (markup) => {
  test('has the same elements and text in HTML', () => {
    const { theirs, content } = bothOf(markup);
    expect(outlineOf(nodesOf(toHtml(content)))).toBe(outlineOf(theirs));
  });

  if (inMarkdownToo.includes(markup))
    test('and in Markdown, as markdown-it reads it', () => {
      const { theirs, content } = bothOf(markup);
      const html = new MarkdownIt({ html: true }).render(toMarkdown(content)).replace(/(?<=>)\n/g, '');
      expect(outlineOf(nodesOf(html))).toBe(outlineOf(theirs));
    });
});
