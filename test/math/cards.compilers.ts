// The deck in examples/, from its document to Markdown in one command.
import { expect, test } from '@jest/globals';
import katex from 'katex';
import { elementsIn, nodesOf } from '../render/html-tree.js';
import { readers } from '../render/readers.js';
import { run } from '../support/cli.js';
import { commandLines } from '../support/compilers.js';

const r = String.raw;
const [u, v] = [r`\boldsymbol{u}`, r`\boldsymbol{v}`];
const displayed = (latex) => `$$\n${latex}\n$$`;

const deck = [
  {
    front: r`What is the dot product of $${u}, ${v} \in \mathbb{R}^n$?`,
    back: [
      displayed(
        r`${u} \cdot ${v} = \sum_{i=1}^n u_i v_i = \lVert ${u} \rVert \lVert ${v} \rVert \cos \theta`,
      ),
      r`For $${u} = \begin{pmatrix} 1 \\ 2 \end{pmatrix}$ and $${v} = \begin{pmatrix} 3 \\ -1 \end{pmatrix}$ it is $1$.`,
    ].join('\n\n'),
  },
  {
    front: r`Integrate $x e^{-x}$ from $0$ to $\infty$.`,
    back: displayed(
      r`\begin{aligned} \int_0^{\infty} x e^{-x} \,\mathrm{d}x &= [-x e^{-x}]_0^{\infty} + \int_0^{\infty} e^{-x} \,\mathrm{d}x \\ &= 1 \end{aligned}`,
    ),
  },
  {
    front: r`Invert $A = \begin{bmatrix} a & b \\ c & d \end{bmatrix}$.`,
    back: displayed(
      r`A^{-1} = \frac{1}{a d - b c} \begin{bmatrix} d & -b \\ -c & a \end{bmatrix} \quad \text{if} \det A \neq 0`,
    ),
  },
  {
    front: r`Define $\lvert x \rvert$ for $x \in \mathbb{R}$.`,
    back: displayed(
      r`\lvert x \rvert = \begin{cases} x & \text{if } x \geq 0 \\ -x & \text{otherwise} \end{cases}`,
    ),
  },
  {
    front: 'How do you find the eigenvalues of $A$, and their vectors?',
    back: [
      r`1. Write down $p(\lambda) = \det(A - \lambda I)$.`,
      r`2. Find the roots $\lambda_1, \dots, \lambda_n$ of $p$.`,
      r`3. For each root, solve $(A - \lambda_k I) \vec{x} = \vec{0}$.`,
    ].join('\n'),
  },
  {
    front: r`Fill in: $\lim_{n \to \infty} \left( 1 + \frac{1}{n} \right)^n =$`,
    back: r`Euler’s number, $\mathrm{e} \approx 2.718$.`,
  },
];

const command = ['query', 'examples/cards.typ', '<card>', '--field', 'value', '--content', 'markdown'];

test.each(['0.11', '0.13', '0.14', '0.15'])('on Typst %s, with no loss', (release) => {
  const flags = ['--math', 'latex', '--lost', 'error', '--compiler', commandLines.get(release)];
  const { status, stdout } = run([...command, ...flags]);
  expect([status, JSON.parse(stdout)]).toEqual([0, deck]);
});

test('a Markdown reader finds each formula of it, and KaTeX takes them strictly', () => {
  const html = readers.micromark(deck.flatMap(({ front, back }) => [front, back]).join('\n\n'));
  const formulas = elementsIn(nodesOf(html)).filter(({ tagName }) => tagName === 'math');
  for (const { attrs } of formulas) katex.renderToString(attrs[1].value, { strict: 'error' });
  expect(formulas).toHaveLength(21);
});
