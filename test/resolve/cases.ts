// Small documents, and what `--resolve` has to say of them. The expectations are reasoned from the sources.

const sources = `@book{k, author = {Knuth, Donald}, title = {The Art of Computer Programming}, year = {1968}}
@book{l, author = {Lamport, Leslie}, title = {LaTeX}, year = {1986}}`;

export const filesOf = ({ source = '' }) => ({ 'main.typ': source, 'sources.bib': sources });

/** Shows the markup, and also exports it. */
const shown = (markup: string) => `#let shown = [${markup}]\n#metadata(shown) <x>\n#shown\n`;
const value = { selector: '<x>', flags: ['--field=value'] };
const numbered = '#set heading(numbering: "1.a")\n';
const apa = '\n#bibliography("sources.bib", style: "apa")';
const red = { type: 'rgb', hex: '#ff4136' };

/**
 * `members` are those that the case looks at. `found` has them for each element that has any, in the order of the
 * export. `warnings` are all that there are. `recorded` is the release whose answers `npm test` replays.
 */
export const cases = [
  {
    name: 'pages and numbers of matched elements',
    source: `#set page(numbering: "i", margin: 20pt)\n${numbered}= A\n#pagebreak()\n== B
      #set page(numbering: "1 / 1")\n#counter(page).update(7)\n#heading(numbering: none)[C]`,
    selector: 'heading',
    members: ['page', 'x', 'page-label', 'number', 'counter', 'set'],
    found: [
      { page: 1, x: { type: 'length', pt: 20, em: 0 }, 'page-label': 'i', number: '1', counter: [1] },
      { page: 2, x: { type: 'length', pt: 20, em: 0 }, 'page-label': 'ii', number: '1.a', counter: [1, 1] },
      { page: 3, x: { type: 'length', pt: 20, em: 0 }, 'page-label': '7' },
    ],
  },
  {
    name: 'figures, equations and footnotes',
    source: `#set math.equation(numbering: "(I)")\n#figure[a] #figure(table[b]) #figure[c] $ d $ $e$
      #footnote[f] <f> #footnote[g] #footnote(<f>)`,
    selector: 'selector(figure).or(math.equation, footnote)',
    members: ['number', 'supplement'],
    found: ['1', '1', '2', '(I)', '1', '2', '1'].map((number) => ({ number })),
  },
  {
    name: 'numbering functions, which see the counters and the language of their place',
    source: `#set text(lang: "de")\n#set page(numbering: (page, last) => [#page von #last])
      #set heading(numbering: n => if text.lang == "de" [Teil #n] else [Part #n])
      #set math.equation(numbering: n => numbering("(1.1)", counter(heading).get().first(), n))
      #heading[A] $ a $ #pagebreak() #heading[B] #heading(numbering: _ => context [x])[C]`,
    selector: 'selector(heading).or(math.equation)',
    members: ['number', 'page-label'],
    found: [
      { number: 'Teil 1', 'page-label': '1 von 2' },
      { number: '(1.1)', 'page-label': '1 von 2' },
      { number: 'Teil 2', 'page-label': '2 von 2' },
      { 'page-label': '2 von 2' },
    ],
    warnings: [/number of 1 element: its numbering function .* at \$\[3\]$/],
  },
  {
    name: 'kinds of items, and styles',
    expression: `[+ a\n- b\n/ c: d\n#upper[e] #text(red, size: 2em, lower[f]) #text(weight: "regular", size: 8pt)[g]
      $bb(R) upright(bold(d)) script(frak(a))$ #[#set enum(start: 3); #set smartquote(quotes: "<>"); h]]`,
    members: ['kind', 'set'],
    found: [
      { kind: 'enum' },
      { kind: 'list' },
      { kind: 'terms' },
      { set: { 'text.case': 'upper' } },
      { set: { 'text.case': 'lower', 'text.fill': red, 'text.size': { type: 'length', pt: 0, em: 2 } } },
      { set: { 'text.weight': 'regular', 'text.size': { type: 'length', pt: 8, em: 0 } } },
      { set: { 'math.variant': 'bb' } },
      { set: { 'math.bold': true, 'math.italic': false } },
      { set: { 'math.variant': 'frak', 'math.size': 'script' } },
      { set: { 'enum.start': 3 } },
      {
        set: {
          'smartquote.quotes': {
            type: 'dictionary',
            entries: { double: ['<', '>'], single: { type: 'auto' } },
          },
        },
      },
    ],
  },
  {
    name: 'styles of a page, and styles that cannot be read',
    source: `#set text(lang: "de")
      #metadata(({ set page(width: 5cm); set text(lang: "fr"); [a] }, { set par(justify: true); [b] })) <x>`,
    ...value,
    members: ['set'],
    found: [{ set: { 'text.lang': 'fr' } }],
    warnings: [/settings of 1 element: .* at \$\[0\]\[1\]$/],
  },
  {
    name: 'the settings in force at outermost elements',
    source: `#metadata([a]) <x>\n#set text(lang: "de", weight: "bold")\n#set enum(start: 4)
      #metadata((one: [b *c*], other: text(lang: "fr", red)[d])) <x>`,
    ...value,
    members: ['set'],
    found: [
      { set: { 'text.lang': 'de', 'enum.start': 4 } },
      { set: { 'text.lang': 'fr', 'enum.start': 4, 'text.fill': red } },
    ],
  },
  {
    name: 'the language of a heading that a show rule replaces',
    source: `#show heading: it => block(it.body)\n= A\n#set text(lang: "de", region: "ch")\n= B
      #heading[#text(region: "at")[C] D]`,
    selector: 'heading',
    members: ['set'],
    found: [{ 'text.lang': 'de', 'text.region': 'CH' }, { 'text.lang': 'de' }, { 'text.region': 'AT' }].map(
      (set) => ({ set }),
    ),
  },
  {
    name: 'references and citations',
    source: `#set text(lang: "de")\n${numbered}= A <a>\n#footnote[n] <n>
      ${shown('@a[Kapitel] @f @k[S. 3] @l, #cite(<k>, form: "prose") #cite(<l>, form: none) #figure[b] <f>')}${apa}`,
    ...value,
    members: ['text', 'kind', 'number', 'supplement'],
    found: [
      { text: 'Kapitel\u00a01' },
      { text: 'Abbildung\u00a01' },
      { text: '(Knuth, 1968, S. 3)', kind: 'cite' },
      { text: '(Lamport, 1986)', kind: 'cite' },
      { text: 'Knuth (1968)' },
      { number: '1', supplement: 'Abbildung' },
    ],
  },
  {
    name: 'matched references, under show rules of the document',
    source: `${numbered}#show ref: it => if it.target == <b> [B] else if it.target == <c> [see #it!] else { it }
      #heading[A] <a> #heading[B] <b> #heading[C] <c> #footnote[n] <n>\n#set super(typographic: false)\n@a @b @c @n`,
    selector: 'ref',
    members: ['text'],
    found: ['Section\u00a01', 'B', 'see Section\u00a03!', '1'].map((text) => ({ text })),
  },
  {
    name: 'show rules whose end cannot be told',
    source: `${numbered}#show ref: it => if it.supplement == auto [#it or #ref(it.target, supplement: [No.])] else { it }
      #show cite: it => [(#it)]\n= A <a>\n${shown('@a #cite(<k>)')}${apa}`,
    ...value,
    members: ['text'],
    found: [],
    warnings: [/text of 2 elements: .* cannot be told from others/],
  },
  {
    name: 'contexts',
    source: `#set text(lang: "de")\n${shown(`#context [ a "b" *c*#hide[ secret] \\ d ] #context upper[e]
      #context [f #context [g]#block[h]i] #context none #context { set smartquote(enabled: false); ["j" 'k'] }
      #context [l#footnote[m]] #context table[n]`)}`,
    ...value,
    members: ['text'],
    found: [' a „b“ c\nd ', 'E', 'f g\nh\ni', '', `"j" 'k'`].map((text) => ({ text })),
    warnings: [/text of 2 elements: it shows more than text/],
  },
  {
    name: 'one context in many places',
    source: `#let next = counter("c").step() + context counter("c").display()
      #set page(header: context [Header])\n#outline()\n#show heading: it => context block[#text.lang #it.body]
      #heading[#next and #next] #heading(next) #metadata(next) <x>`,
    selector: 'heading.where(outlined: true).or(<x>)',
    members: ['text'],
    // The outline has shown the first three.
    found: ['4', '5', '6'].map((text) => ({ text })),
    warnings: [
      /text of 1 element: the document shows this content several times, .* at \$\[2\]\.value\.children\[1\]$/,
    ],
  },
  {
    name: 'a value that is shown twice',
    source: `${numbered}${shown('= A\n#context [b]')}#shown`,
    ...value,
    flags: ['--field=value', '--one'],
    members: ['page', 'y', 'number', 'text'],
    found: [{ page: 1 }, { page: 1, text: 'b' }],
    warnings: [/number of 1 element: the document shows this content several times/],
  },
  {
    name: 'a value that is never shown',
    source: `${numbered}#show ref: it => if it.target == <b> [B] else { it }\n= A <a>\n= B <b>
      #metadata([@a @b @k[p. 3] #cite(<l>) @nowhere\n= C]) <x>${apa}`,
    ...value,
    members: ['page', 'number', 'text'],
    found: ['Section\u00a01', 'B', '(Knuth, 1968, p. 3)', '(Lamport, 1986)'].map((text) => ({ text })),
    warnings: [/text of 1 element: the document never shows this content/],
  },
  {
    name: 'contexts that are never shown, where their metadata stands',
    since: '0.13',
    source: `${numbered}#let now = context [ #counter(heading).display() "#text.lang"]\n= A\n#metadata(now) <x>
      #set text(lang: "de")\n= B\n#metadata(now) <x>\n#metadata(counter(heading).step() + now) <x>
      #metadata([#context counter(heading).step() #now]) <x> #metadata(context upper[a]) <x>`,
    ...value,
    members: ['text'],
    found: [{ text: ' 1 “en”' }, { text: ' 2 „de“' }],
    warnings: [/text of 4 elements: the document never shows this content.* at \$\[2\]\.children\[1\]$/],
  },
  {
    name: 'an expression without a document',
    expression: '[a #context [b] #text(lang: "fr", context text.lang) #context panic()]',
    members: ['page', 'text'],
    found: [{ text: 'b' }, { text: 'fr' }],
    warnings: [/text of 1 element: the document never shows this content/],
  },
  {
    name: 'an expression that looks into a document',
    source: `#set text(lang: "de")\n${numbered}= A #context [b] <a>\n#metadata[@a] <x>`,
    expression: '(query(heading).first().body, query(<x>).first().value, [@a[Teil]], context [c])',
    members: ['text'],
    found: ['b', 'Abschnitt\u00a01', 'Teil\u00a01'].map((text) => ({ text })),
    warnings: [/text of 1 element: the document never shows this content.* at \$\[3\]$/],
  },
  {
    name: 'a document that notices the question',
    source: `#context [#metadata(query(selector(state("a").update(0).func())).len()) <x>]
      #set text(lang: "de")\n#metadata([+ a]) <x>`,
    selector: '<x>',
    members: ['page', 'kind'],
    found: [{ page: 1 }, { kind: 'enum' }],
    warnings: [/nothing is resolved at 1 place: the document gave other data .* at \$\[0\]\.value$/],
  },
  {
    name: 'a layout that noting the text moves',
    source: `${numbered}#context if query(state("a").update(0).func()).len() > 0 { v(2000pt); [a] }
      #heading[A] <a> ${shown('@a #context here().page()')}`,
    ...value,
    members: ['text'],
    found: [{ text: 'Section\u00a01' }],
    warnings: [/text of 1 element: asking for it changed the document/],
  },
  {
    name: 'a layout that never settles',
    source: `${numbered}#let s = state("s", 1)\n#context s.update(s.final() + 1)\n#heading[#context s.final() $bb(R)$]`,
    selector: 'heading',
    members: ['page', 'number', 'text', 'set'],
    found: [{ set: { 'math.variant': 'bb' } }],
    warnings: [/no places, numbers or text are resolved/],
  },
  {
    name: 'a target without pages',
    since: '0.14',
    source: `${numbered}#set page(numbering: "1")\n= A`,
    selector: 'heading',
    flags: ['--features=html', '--target=html'],
    members: ['page', 'x', 'y', 'page-label', 'number'],
    found: [{ number: '1' }],
  },
  {
    name: 'text that a show rule rewrites',
    since: '0.13',
    source: `#show "a": "b"\n${shown('#context [a c] #context [c]')}`,
    ...value,
    members: ['text'],
    found: [{ text: 'c' }],
    warnings: [/text of 1 element: .* cannot be told from others/],
  },
  {
    name: 'a context that runs over a page with a header',
    source: `#set page(height: 3cm, header: context [Header])\n${shown('#context lorem(400)')}`,
    ...value,
    members: ['text'],
    found: [],
    warnings: [/text of 1 element: .* cannot be told from others/],
  },
  {
    name: 'text from right to left, which older releases reorder',
    until: '0.13',
    recorded: '0.13',
    source: shown('a #context { set text(lang: "ar"); [مرحبا *بك* هنا] } b'),
    ...value,
    members: ['text'],
    found: [],
    warnings: [/text of 1 element: .* cannot be told from others/],
  },
  {
    name: 'a reference on 0.11, whose twins only look like it',
    until: '0.11',
    recorded: '0.11',
    source: `${numbered}= A <a>\n@a #metadata[@a] <x>`,
    ...value,
    members: ['page', 'text'],
    found: [{ text: 'Section\u00a01' }],
  },
  {
    name: 'releases without context',
    since: '0.9',
    until: '0.10',
    recorded: '0.10',
    source: `${numbered}#set page(numbering: "i")\n= A\n#figure[+ b]`,
    selector: 'selector(heading).or(figure)',
    members: ['page-label', 'number', 'kind'],
    found: [{ 'page-label': 'i', number: '1' }, { 'page-label': 'i', number: '1' }, { kind: 'enum' }],
    warnings: [/Typst 0\.\d+\.0 can resolve only the places and numbers/],
  },
];
