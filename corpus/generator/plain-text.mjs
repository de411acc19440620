// Writes corpus/plain-text.jsonl: content as each compiler exports it, beside the text that its source reads as.
import { exported } from './compilers/index.js';
import { mergeReleases, writeJsonLines } from './json-lines.mjs';
import { since } from './ranges.mjs';

const cases = [
  [`[A *bold* _move_, \`x  = 1\` and "it's" so]`, `A bold move, x  = 1 and "it's" so`],
  [`[ a #sym.arrow b~c -- d... ]`, 'a → b\u00a0c – d…'],
  [`[one \\\n two\n\n three]`, 'one\ntwo\n\nthree'],
  [`[#text(red)[red] #link("a.html")[link] H#sub[2]O a#h(1em)b#h(0pt)c]`, 'red link H2O a bc'],
  [`[See#footnote[a note] this#hide[secret]#metadata[data].]`, 'See this.'],
  [`[Items:\n- a\n  + b\n- c\n/ Term: meaning\nEnd]`, 'Items:\na\nb\nc\nTerm: meaning\nEnd'],
  [`[#heading[Title] Text #list[a][b] #table(columns: 2)[1][2]]`, 'Title\nText\na\nb\n1 2'],
  [`figure([Body], caption: [Caption])`, 'Body\nCaption'],
  [`[Say #quote[hi] #raw("a\\n b", block: true) done]`, 'Say "hi"\na\n b\ndone'],
  [`$x_i^2 + (a + b)/2 = sqrt(alpha)$`, 'x_i^2 + (a + b)/2 = √α'],
  [`$f'(x) = sin x^(n + 1)$`, 'f′(x) = sin x^(n + 1)'],
  [`$mat(1, 2; 3, 4) vec(a, b) binom(n, k)$`, '(1, 2; 3, 4) (a, b) binom(n, k)'],
  // Without a mark, each of these would mean something else.
  [`[10#super[3] on the 1#super[st]]`, '10^3 on the 1st'],
  [`$overline(z) = z$`, 'overline(z) = z'],
  [`$cancel(x) y$`, 'cancel(x) y'],
  [`$2 root(3, x)$`, '2 root(3, x)'],
  [`$underbrace(a+b, n)$`, 'underbrace(a+b, n)'],
  [`$mat(delim: "|", 1, 2; 3, 4)$`, '|1, 2; 3, 4|'],
  [`[]`, ''],
];

export async function generatePlainText() {
  // 0.8 and 0.9 export a sequence without its children.
  const releases = since('0.10');
  const sources = cases.map(([source]) => source);
  const contents = await Promise.all(releases.map((release) => exported(release, sources)));
  const records = cases.flatMap(([source, text], index) =>
    releases.map((release, at) => ({ source, releases: [release], text, content: contents[at][index] })),
  );
  writeJsonLines('plain-text.jsonl', mergeReleases(records));
}
