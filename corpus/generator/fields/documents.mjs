// Documents whose elements have been through layout. A query fills in defaults and computed fields, and a
// show rule catches the elements that only Typst itself makes.

const queried = (...elements) => elements.map((element) => `#${element} <q>`);
const caught = (selector, markup) => `#show ${selector}: record\n${markup}`;

const cited = '#bibliography("works.bib")';
const outlined = '#outline(title: none)\n#heading(numbering: "1.")[a]';

// prettier-ignore
export const documents = [
  ...queried(
    'heading[a]', 'heading(numbering: "I", supplement: it => [b])[a]', 'footnote[a]', 'outline()', 'quote[a]',
    'figure(table[a], caption: [b])', 'figure([a], caption: [b], kind: "1pt", supplement: none, numbering: none)',
    'figure([a], caption: [b], numbering: (..) => [n])', 'raw("45deg")', 'raw("let a\\nb", lang: "rs", block: true)',
    'bibliography("works.bib")', 'link("https://example.com")', 'list[a]', 'enum[a]', 'terms(terms.item[a][b])',
    'par[a]', 'strong[a]', 'sub[a]', 'underline[a]', 'highlight[a]', 'smartquote()', 'smallcaps[a]', 'title[a]',
    'block[a]', 'box[a]', 'rect()', 'square()', 'circle()', 'ellipse()', 'line()', 'polygon((1pt, 2pt))',
    'path((1pt, 2pt))', 'curve(curve.line((1pt, 2pt)))', 'image("dot.svg")', 'table[a]', 'grid[a]', 'stack[a]',
    'align[a]', 'columns[a]', 'move[a]', 'pad[a]', 'place[a]', 'rotate[a]', 'scale[a]', 'skew[a]', 'h(1pt)', 'v(1pt)',
    'box(width: 9pt, repeat(h(1pt)))', 'pdf.artifact[a]', 'metadata(1pt)', 'math.equation[]', 'layout(size => [])',
  ),
  '#heading(numbering: "1.")[a] <name>\n#ref(<name>) <q>',
  '#figure([a], caption: [b]) <name>\n#ref(<name>) <q>',
  `#ref(<work>) <q>\n${cited}`,
  `#ref(<work>, supplement: [a]) <q>\n${cited}`,
  `#cite(<work>) <q>\n${cited}`,
  `#set text(region: "us")\n#cite(<work>) <q>\n${cited} <q>`,
  caught('figure.caption', '#figure([a], caption: [b])'),
  caught('footnote.entry', '#footnote[a]'),
  caught('outline.entry', outlined),
  caught('table.cell', '#table(fill: red, align: right)[a]'),
  caught('grid.cell', '#grid[a]'),
  caught('raw.line', '`1pt`'),
  caught('par', 'a'),
  caught('par', 'a #footnote[b]'),
  caught('par', 'a $b$'),
  caught('block', '#rect()'),
  caught('super', '#footnote[a]'),
  caught('link', outlined),
  caught('grid', `#cite(<work>)\n${cited}`),
  caught('block', `#cite(<work>, style: "apa")\n#bibliography("works.bib", title: none, style: "apa")`),
  `#show outline.entry: it => record(it.indented(it.prefix(), it.inner()))\n${outlined}`,
  '#show heading: it => record(link(it.location())[a])\n= a',
];
