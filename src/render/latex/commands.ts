// LaTeX's names for what is more than a symbol. KaTeX and MathJax know all of them.

/** Operators that take their scripts beside them, and those that take them as limits. */
export const operators =
  /^(?:(?:arc)?(?:sin|cos|tan)|(?:sin|cos|tan|cot)h|cot|sec|csc|arg|deg|dim|exp|hom|ker|lg|ln|log)$/;
export const limitOperators = /^(?:det|gcd|inf|lim|liminf|limsup|max|min|Pr|sup)$/;

/** By the combining mark: the accent of one letter, and that of several. */
// prettier-ignore
export const accents = new Map<string, readonly [narrow: string, wide?: string]>([
  ['\u0300', ['grave']], ['\u0301', ['acute']], ['\u0302', ['hat', 'widehat']], ['\u0303', ['tilde', 'widetilde']],
  ['\u0304', ['bar', 'overline']], ['\u0305', ['overline']], ['\u0306', ['breve']], ['\u0307', ['dot']],
  ['\u0308', ['ddot']], ['\u030a', ['mathring']], ['\u030c', ['check']], ['\u20db', ['dddot']], ['\u20dc', ['ddddot']],
  ['\u20d6', ['overleftarrow']], ['\u20d7', ['vec', 'overrightarrow']], ['\u20e1', ['overleftrightarrow']],
  ['\u0331', ['underline']], ['\u0332', ['underline']], ['\u20ee', ['underleftarrow']], ['\u20ef', ['underrightarrow']],
  ['\u034d', ['underleftrightarrow']], ['⏞', ['overbrace']], ['⏟', ['underbrace']],
]);

/** Marks without an accent of their own, and the sign that is set above or below the base in their place. */
// prettier-ignore
export const looseMarks = new Map([
  ['\u030b', '\\prime\\prime'], ['\u20d0', '\\leftharpoonup'], ['\u20d1', '\\rightharpoonup'], ['\u0330', '\\sim'],
  ['\u20ec', '\\rightharpoondown'], ['\u20ed', '\\leftharpoondown'], ['\u20e8', '\\cdots'],
  ['\u0323', '\\cdot'], ['\u0324', '\\cdot\\cdot'], ['\u0325', '\\circ'], ['\u032c', '\\vee'], ['\u032d', '\\wedge'],
  ['\u032e', '\\smile'], ['\u032f', '\\frown'], ['\u0311', '\\frown'], ['⏜', '\\frown'], ['⏝', '\\smile'],
]);

/** What can follow `\left`, `\middle` and `\right`. */
export const delimiters = /^[()[\]{}|‖⟨⟩⌊⌋⌈⌉⟮⟯⎰⎱/\\↑↓↕⇑⇓⇕]$/;

/** The environment of a matrix, by its delimiters. */
// prettier-ignore
export const matrices = new Map([
  ['', 'matrix'], ['()', 'pmatrix'], ['[]', 'bmatrix'], ['{}', 'Bmatrix'], ['||', 'vmatrix'], ['‖‖', 'Vmatrix'],
]);

// prettier-ignore
export const classes = {
  normal: 'mathord', unary: 'mathord', fence: 'mathord', vary: 'mathbin', binary: 'mathbin', relation: 'mathrel',
  large: 'mathop', opening: 'mathopen', closing: 'mathclose', punctuation: 'mathpunct',
} as const;

export const sizes = {
  display: 'displaystyle',
  inline: 'textstyle',
  script: 'scriptstyle',
  sscript: 'scriptscriptstyle',
} as const;

export const gaps = { thin: '\\,', med: '\\:', thick: '\\;', quad: '\\quad', wide: '\\qquad' } as const;
