// The names that a person types in mathematics. Only those that every release has are here; any other
// symbol is written as its character, which means the same.
import { spaces } from '../content/formula/tree.js';

/** Typst's shorthands. Their text also shows which neighbouring characters would run together. */
// prettier-ignore
export const shorthands: Readonly<Record<string, string>> = {
  '−': '-', '∗': '*', '…': '...', '≠': '!=', '≔': ':=', '≤': '<=', '≥': '>=', '≪': '<<', '≫': '>>', '‖': '||',
  '→': '->', '←': '<-', '↦': '|->', '⟶': '-->', '⇒': '=>', '⟹': '==>', '⇔': '<=>', '⟺': '<==>',
};

// prettier-ignore
export const letters: Readonly<Record<string, string>> = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'epsilon', ζ: 'zeta', η: 'eta', θ: 'theta', ι: 'iota',
  κ: 'kappa', λ: 'lambda', μ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', τ: 'tau', υ: 'upsilon',
  φ: 'phi', χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda', Ξ: 'Xi', Π: 'Pi',
  Σ: 'Sigma', Φ: 'Phi', Ψ: 'Psi', Ω: 'Omega', ℓ: 'ell', '\u05d0': 'aleph', '\u05d1': 'beth',
  ℂ: 'CC', 𝔼: 'EE', 𝔽: 'FF', ℍ: 'HH', 𝕂: 'KK', ℕ: 'NN', ℙ: 'PP', ℚ: 'QQ', ℝ: 'RR', ℤ: 'ZZ',
};

// prettier-ignore
export const signs: Readonly<Record<string, string>> = {
  '∑': 'sum', '∏': 'product', '∫': 'integral', '∞': 'oo', '∇': 'nabla', '⋅': 'dot', '×': 'times', '÷': 'div',
  '±': 'plus.minus', '≈': 'approx', '≡': 'equiv', '∈': 'in', '∉': 'in.not', '⊂': 'subset', '⊆': 'subset.eq',
  '∪': 'union', '∀': 'forall', '∃': 'exists', '∧': 'and', '∨': 'or', '¬': 'not', '∘': 'compose', '⋯': 'dots.h.c',
};

// prettier-ignore
export const accents: Readonly<Record<string, string>> = {
  '\u0300': 'grave', '\u0301': 'acute', '\u0302': 'hat', '\u0303': 'tilde', '\u0304': 'macron', '\u0306': 'breve',
  '\u0307': 'dot', '\u0308': 'dot.double', '\u030c': 'caron', '\u20d7': 'arrow',
};

/** The functions that put these delimiters around their argument. */
export const fences: Readonly<Record<string, string>> = {
  '||': 'abs',
  '‖‖': 'norm',
  '⌊⌋': 'floor',
  '⌈⌉': 'ceil',
};

/** The values of `delim`, by the code of the pair that each is exported as. */
export const delimiters: Readonly<Record<string, string>> = {
  '"(" ")"': '"("',
  '"[" "]"': '"["',
  '"{" "}"': '"{"',
  '"|" "|"': '"|"',
  'none none': '#none',
};

/** Spaces, by their width as code. */
export const gaps: Readonly<Record<string, string>> = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ Object.entries(spaces).map(([name, em]) => [`${em}em`, name]),
);

/** Operators that take their scripts beside them, and those that take them as limits. */
export const operators =
  /^(?:(?:arc)?(?:sin|cos|tan)|(?:sin|cos|tan|cot)h|cot|sec|csc|arg|deg|dim|exp|hom|id|ker|lg|ln|log|mod|sinc|tr)$/;
export const limitOperators = /^(?:det|gcd|inf|lim(?:\u2009(?:inf|sup))?|max|min|Pr|sup)$/;
