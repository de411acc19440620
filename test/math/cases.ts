// Formulas as typed, with their plain text and their LaTeX. Their source is what was typed, and their MathML is
// Typst's own, unless a case says otherwise.
const r = String.raw;

interface Others {
  source?: string;
  /** Where ours differs from Typst's on purpose. */
  mathml?: string;
  /** What LaTeX cannot show. */
  lost?: string[];
}

const unstretched = 'the size of a sign that LaTeX cannot stretch';

const line = (name: string, edge: string, inside: string) =>
  `<mrow class="${name}" style="border-${edge}: 0.05em solid; padding-${edge}: 0.12em">${inside}</mrow>`;
const stroke = (corner: string) =>
  `linear-gradient(to ${corner}, transparent calc(50% - 0.04em), currentColor 50%, transparent calc(50% + 0.04em))`;
const cancelled = (inside: string, ...corners: string[]) =>
  `<mrow class="cancel" style="background: ${corners.map(stroke).join(', ')}">${inside}</mrow>`;

// prettier-ignore
export const cases: [typed: string, text: string, latex: string, others?: Others][] = [
  // Signs and their spacing
  ['$a + b - c = -d$', 'a + b − c = −d', 'a + b - c = -d'],
  ['$-a dot b times c : d$', '−a ⋅ b × c : d', r`-a \cdot b \times c : d`],
  ['$(a) - |b| - c, -d; e$', '(a) − |b| − c, −d; e', '(a) - |b| - c, -d; e'],
  ['$a < > b <= c -> d != e$', 'a < > b ≤ c → d ≠ e', r`a < > b \leq c \to d \neq e`],
  ['$x_(a, b + c = d) n!$', 'x_(a, b + c = d) n!', 'x_{a, b + c = d} n!'],
  ['$forall x in RR, not y$', '∀ x ∈ ℝ, ¬ y', r`\forall x \in \mathbb{R}, \neg y`],
  ['$|x| y$', '|x| y', r`|x|\,y`],
  ['$P(A | B)$', 'P(A | B)', r`P(A \mid B)`],
  ['$x∈A, 2 times y$', 'x∈A, 2 × y', r`x\in A, 2 \times y`],
  ['$f(x)^2 attach(a+b, t: 2)$', 'f(x)^2 (a+b)^2', 'f(x)^2 {a+b}^2'],
  ['$a ⊰ b$', 'a ⊰ b', r`a \mathrel{⊰} b`],
  ['$a := b 90° 12.5 oo ...$', 'a ≔ b 90° 12.5 ∞ …', r`a := b 90{}^\circ 12.5 \infty \dots`, { source: r`$a := b 90\° 12.5 oo ...$` }],
  [r`$\# \$ % \& \_ \\ \{ \}$`, r`# $ % & _ \ { }`, r`\# \$ \% \& \_ \backslash \{ \}`],
  ['$a class("relation", x) b class("normal", +) c$', 'a x b + c', r`a \mathrel{x} b \mathord{+} c`],
  ['$a class("binary", b c) d$', 'a b c d', r`a \mathbin{b c} d`],
  ['$class("opening", x) a class("closing", y) class("punctuation", z) b$', 'x a y z b', r`\mathopen{x} a \mathclose{y} \mathpunct{z} b`],

  // Gaps
  ['$integral f dif x$', '∫ f d x', r`\int f \,\mathrm{d}x`],
  ['$(dif y)/(Dif x)$', '( d y)/( D x)', r`\frac{\mathrm{d}y}{\mathrm{D}x}`],
  ['$a thin b med c thick d quad e wide f$', 'a b c d e f', r`a \, b \: c \; d \quad e \qquad f`],
  ['$a#h(3pt)b#h(1fr)c$', 'a b c', r`a\hspace{3pt}b c`],
  ['$a#h(10pt + 1em)b$', 'a b', r`a\hspace{1em}\hspace{10pt}b`, { mathml: '<mi>𝑎</mi><mspace style="margin-left: calc(1em + 10pt)"></mspace><mi>𝑏</mi>' }],
  ['$a#h(-0.16666666666666666em)b$', 'ab', r`a\!b`, { mathml: '<mi>𝑎</mi><mspace style="margin-left: -0.1667em"></mspace><mi>𝑏</mi>' }],
  ['$a#h(1em, weak: true)#h(2em, weak: true)#h(0.5em, weak: true)b#h(1em, weak: true)$', 'a b', r`a \qquad b`],

  // Letters and text
  ['$alpha Gamma epsilon phi ell aleph$', 'α Γ ε φ ℓ ℵ', r`\alpha \Gamma \varepsilon \varphi \ell \aleph`],
  ['$bold(v) in bb(R)^n$', '𝐯 ∈ ℝ^n', r`\boldsymbol{v} \in \mathbb{R}^n`],
  ['$cal(L) scr(L) frak(g) mono(x) sans(A)$', 'ℒ ℒ 𝔤 𝚡 𝖠', r`\mathcal{L} \mathscr{L} \mathfrak{g} \mathtt{x} \mathsfit{A}`],
  ['$bold(upright(A)) upright(e) upright(mu) italic(Gamma) h$', '𝐀 e μ Γ h', r`\mathbf{A} \mathrm{e} \text{μ} \mathit{\Gamma} h`],
  ['$bold(alpha) bold(Gamma) bold(12) bb(1) bold(cal(A))$', '𝛂 𝚪 𝟏𝟐 𝟙 𝓐', r`\boldsymbol{\alpha} \mathbf{\Gamma} \mathbf{12} \mathbb{1} \pmb{\mathcal{A}}`],
  ['$upright(sans(A)) bold(sans(A)) bold(frak(a)) italic(bb(d)) sans(alpha)$', '𝖠 𝗔 𝖆 𝕕 𝝰', r`\mathsf{A} \pmb{\mathsfit{A}} \pmb{\mathfrak{a}} \mathbb{d} \boldsymbol{\alpha}`],
  ['$x "a" y$', 'x a y', r`x \text{ a } y`],
  ['$5 "m"$', '5 m', r`5 \text{ m}`],
  ['$"if" "so" + bold("a b") italic("c") mono("d")$', 'if so + 𝐚 𝐛 c 𝚍', r`\text{if } \text{so} + \textbf{a b } \textit{c } \texttt{d}`],
  ['$é ж$', 'é ж', r`\text{é} \text{ж}`],
  [r`$x "a\nb"$`, 'x a\nb', r`x \begin{array}{l} \text{a} \\ \text{b} \end{array}`],
  ['$display(sum_a) script(b) sscript(c)$', '∑_a b c', r`{\displaystyle \sum_a} {\scriptstyle b} {\scriptscriptstyle c}`],
  ['$ inline(a/b) $', 'a/b', r`{\textstyle \frac{a}{b}}`],

  // Operators
  ['$sin x + sin(x) + 2 log_2 n$', 'sin x + sin(x) + 2 log_2 n', r`\sin x + \sin(x) + 2 \log_2 n`],
  ['$sup{n} max[a] liminf_n a mod b$', 'sup{n} max[a] lim\u2009inf_n a mod b', r`\sup\{n\} \max[a] \liminf_n a \operatorname{mod} b`],
  ['$ lim_(x -> 0) op("arg max", limits: #true)_x op("rk")_x f $', 'lim_(x → 0) arg max_x rk_x f', r`\lim_{x \to 0} \operatorname*{arg\,max}_x \operatorname{rk}_x f`],
  ['$ op("a-b")_x class("large", X)_y $', 'a-b_x X_y', r`\mathop{\text{a-b}}\nolimits_x \mathop{X}\limits_y`],
  ['$ sum_(i=1)^n integral_0^1 x $', '∑_(i=1)^n ∫_0^1 x', r`\sum_{i=1}^n \int_0^1 x`],
  ['$sum_a^b limits(sum)_a^b limits(sum, inline: #false)_a$', '∑_a^b ∑_a^b ∑_a', r`\sum_a^b \sum\limits_a^b \sum_a`],
  ['$ scripts(sum)_a limits(integral)_a x/(sum_a) $', '∑_a ∫_a x/∑_a', r`\sum\nolimits_a \int\limits_a \frac{x}{\sum_a}`, { source: '$ scripts(sum)_a limits(integral)_a x/sum_a $' }],

  // Attachments
  ['$x_i^2 x^(2 n) x_12 x^*$', 'x_i^2 x^(2 n) x_12 x^∗', 'x_i^2 x^{2 n} x_{12} x^*', { source: '$x_i^2 x^(2 n) x_12 x^(*)$' }],
  ['$e^(-(x)^2) (a + b)^2 x_1(y) x_(a)(y)$', 'e^(−(x)^2) (a + b)^2 x_1(y) x_a(y)', 'e^{-(x)^2} (a + b)^2 x_1(y) x_a(y)'],
  ["$f'(x) f''_1 x'^2 x'_1^2$", 'f′(x) f′′_1 x′^2 x′_1^2', "f'(x) f''_1 x'^2 x_1'^2"],
  ['$attach(x_1, t: 2)$', 'x_1^2', 'x_1^2'],
  ['$attach(x^1, b: 2)_4^3$', '(x_2^1)_4^3', '{x_2^1}_4^3'],
  ["$attach(x^2, tr: primes(#1))$", '(x^2)′', "{x^2}'"],
  ['$attach(C, tl: 14, bl: 6, br: 2)$', '(_6^14 C_2)', '{}_6^{14}C_2'],
  ['$attach(x, t: a, b: b, tr: c, br: d)$', 'x^c_d_b^a', r`\overset{a}{\underset{b}{x_d^c}}`],
  ['$a =^"def" b limits(A)_x c$', 'a =^def b A_x c', r`a \overset{\text{def}}{=} b \underset{x}{A} c`],
  ['$a stretch(->)_g^f b stretch(<-, size: #200%)^h c$', 'a →_g^f b ←^h c', r`a \xrightarrow[{g}]{f} b \xleftarrow{h} c`, { lost: [unstretched] }],
  ['$a stretch(=)^"def" b$', 'a =^def b', r`a \overset{\text{def}}{=} b`, { lost: [unstretched] }],
  ['$attach(a b, t: 2) attach(a/b, t: 2)$', '(a b)^2 (a/b)^2', r`{a b}^2 \frac{a}{b}^2`],

  // Fractions and roots
  ['$(a + b)/2 x/y^2 (a/b)/c$', '(a + b)/2 x/y^2 (a/b)/c', r`\frac{a + b}{2} \frac{x}{y^2} \frac{\frac{a}{b}}{c}`],
  ['$frac(a, b, style: "horizontal")$', 'a/b', 'a/b'],
  ['$frac(a + b, c, style: "skewed")$', '(a + b)/c', '(a + b)/c', { mathml: '<mrow><mo>(</mo><mrow><mi>𝑎</mi><mo>+</mo><mi>𝑏</mi></mrow><mo>)</mo></mrow><mo lspace="0em" rspace="0em">/</mo><mi>𝑐</mi>' }],
  ['$binom(n, k) binom(n, a, b)$', 'binom(n, k) binom(n, a, b)', r`\binom{n}{k} \binom{n}{a, b}`],
  ['$sqrt(x + 1) root(3, x) root([n], x)$', '√(x + 1) root(3, x) root([n], x)', r`\sqrt{x + 1} \sqrt[3]{x} \sqrt[{[n]}]{x}`],

  // Delimiters
  ['$abs(x) norm(v) floor(y) [0, 1)$', '|x| ‖v‖ ⌊y⌋ [0, 1)', r`\lvert x \rvert \lVert v \rVert \lfloor y \rfloor [0, 1)`],
  ['$(a/b) abs(sqrt(a/b)) [x^2]$', '(a/b) |√(a/b)| [x^2]', r`\left( \frac{a}{b} \right) \left| \sqrt{\frac{a}{b}} \right| [x^2]`],
  ['$ (sum x) (lim_a x) $', '(∑ x) (lim_a x)', r`\left( \sum x \right) \left( \lim_a x \right)`],
  ['${x mid(|) y} {x mid(|) a/b}$', '{x | y} {x | a/b}', r`\{x \mid y\} \left\{ x \;\middle|\; \frac{a}{b} \right\}`],
  ['$lr((x), size: #120%) lr([x], size: #2em) lr((x), size: #240%) lr((x), size: #300%)$', '(x) [x] (x) (x)', r`\bigl(x\bigr) \Bigl[x\Bigr] \biggl(x\biggr) \Biggl(x\Biggr)`],
  ['$lr(a/b|)_0$', 'a/b|_0', r`\left. \frac{a}{b} \right|_0`],
  ['$⟦a/b⟧$', '⟦a/b⟧', r`[\![\left. \frac{a}{b} \right.]\!]`, { source: r`$lr(\⟦a/b\⟧)$`, lost: [unstretched] }],

  // Marks
  ['$hat(x) hat(x y) arrow(v) arrow(A B) dot.double(x)$', 'x\u0302 (x y)\u0302 v\u20d7 (A B)\u20d7 x\u0308', r`\hat{x} \widehat{x y} \vec{v} \overrightarrow{A B} \ddot{x}`],
  ['$accent(x, "\\u{330}")_1 accent(y, "\\u{20ef}")$', 'x\u0330_1 y\u20ef', r`{\underset{\sim}{x}}_1 \underrightarrow{y}`],
  ['$a hat(=) b$', 'a =\u0302 b', r`a \mathrel{\hat{=}} b`],
  ['$overbrace(a + b, n) underbrace(c, m) overbrace(d)^2$', 'overbrace(a + b, n) underbrace(c, m) overbrace(d)^2', r`\overbrace{a + b}^{n} \underbrace{c}_{m} {\overbrace{d}}^2`],
  ['$overparen(A B, n) underbracket(c, m)$', 'overparen(A B, n) underbracket(c, m)', r`\overset{n}{\overset{\frown}{A B}} \underbrace{c}_{m}`, { lost: [unstretched, 'the shape of `underbracket`, which becomes a brace'] }],
  ['$overline(a b)^2 underline(c)$', 'overline(a b)^2 underline(c)', r`\overline{a b}^2 \underline{c}`, { mathml: `<msup>${line('overline', 'top', '<mi>𝑎</mi><mi>𝑏</mi>')}<mn>2</mn></msup>${line('underline', 'bottom', '<mi>𝑐</mi>')}` }],
  ['$cancel(a) cancel(b, inverted: #true) cancel(c, cross: #true)$', 'cancel(a) cancel(b) cancel(c)', r`\cancel{a} \bcancel{b} \xcancel{c}`, { mathml: cancelled('<mi>𝑎</mi>', 'top left') + cancelled('<mi>𝑏</mi>', 'top right') + cancelled('<mi>𝑐</mi>', 'top left', 'top right') }],

  // Tables and lines
  ['$ vec(1, 2) mat(1, 2; 3, 4) $', '(1, 2) (1, 2; 3, 4)', r`\begin{pmatrix} 1 \\ 2 \end{pmatrix} \begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}`],
  ['$mat(delim: "[", 1) mat(delim: "|", 2) mat(delim: #none, 3)$', '[1] |2| 3', r`\begin{bmatrix} 1 \end{bmatrix} \begin{vmatrix} 2 \end{vmatrix} \begin{matrix} 3 \end{matrix}`],
  ['$ vec(delim: #("(", "]"), align: #right, 1, 22) $', '(1, 22]', r`\left( \begin{array}{r} 1 \\ 22 \end{array} \right]`],
  ['$ mat(augment: #(-1), 1, 2, 3) $', '(1, 2, 3)', r`\left( \begin{array}{cc|c} 1 & 2 & 3 \end{array} \right)`],
  ['$ mat(augment: #(hline: (1,), vline: ()), 1; 2) $', '(1; 2)', r`\left( \begin{array}{c} 1 \\ \hline 2 \end{array} \right)`],
  ['$ vec(a &= 1, [b] &= 2) $', '(a = 1, [b] = 2)', r`\left( \begin{aligned} a &= 1 \\ {}[b] &= 2 \end{aligned} \right)`],
  ['$ cases(1 & "if" x < 0, 0) $', '{1 if x < 0; 0}', r`\begin{cases} 1 & \text{if } x < 0 \\ 0 \end{cases}`],
  ['$ cases(reverse: #true, a, b) $', '{a; b}', r`\left. \begin{array}{l} a \\ b \end{array} \right\}`],
  [r`$ a &= b \ &= c + d & e $`, 'a = b\n= c + d e', r`\begin{aligned} a &= b \\ &= c + d & e \end{aligned}`],
  [r`$ a \ b $`, 'a\nb', r`\begin{gathered} a \\ b \end{gathered}`],
  [r`$ a &= (b \ &+ c) $`, 'a = (b\n+ c)', r`\begin{aligned} a &= (b \\ & + c) \end{aligned}`],
  [r`$ sum_(i \ j) $`, '∑_(i\nj)', r`\sum_{\substack{i \\ j}}`],
  ['$a &= b$', 'a = b', 'a = b'],

  // What is no mathematics
  ['$k[#[$underline(x)$]]$', 'k[underline(x)]', r`k[\underline{x}]`, { mathml: `<mi>𝑘</mi><mrow><mo>[</mo>${line('underline', 'bottom', '<mi>𝑥</mi>')}<mo>]</mo></mrow>` }],
  ['$k #[$ x $]$', 'k x', 'k x'],
  ['$a #[*b*] #[_c_] #[`d`]$', 'a b c d', r`a \textbf{ b } \textit{c } \texttt{d}`, { mathml: '<mi>𝑎</mi><mspace width="0.2222em"></mspace><mtext style="font-weight: bold">b</mtext><mspace width="0.2222em"></mspace><mtext style="font-style: italic">c</mtext><mspace width="0.2222em"></mspace><mtext style="font-family: monospace">d</mtext>' }],
  ['$a #box[$b$]$', 'a b', r`a\,b`, { mathml: '<mi>𝑎</mi><mspace width="0.2222em"></mspace><mi>𝑏</mi>' }],
  ['$text(fill: #rgb("#ff0000"), a + b) c$', 'a + b c', r`\textcolor{#ff0000}{a + b} c`, { mathml: '<mi mathcolor="#ff0000">𝑎</mi><mo mathcolor="#ff0000">+</mo><mi mathcolor="#ff0000">𝑏</mi><mi>𝑐</mi>' }],
];
