// Unicode's mathematical alphabets, as Typst 0.15 chooses among them.

export interface LetterStyle {
  variant?: unknown;
  bold?: unknown;
  italic?: unknown;
}

const latin = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const greek = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ';
const scripts = [latin, greek, '0123456789'];

/** Where an alphabet's Latin letters, Greek letters and digits start. Then its strays, each after its plain form. */
type Row = readonly [latin: number, greek: number, digits: number, strays?: string];

const alphabets = {
  italic: [0x1d434, 0x1d6e2, 0, 'hℎ ı𝚤 ȷ𝚥 ħℏ אℵ בℶ גℷ דℸ'],
  bold: [0x1d400, 0x1d6a8, 0x1d7ce, 'Ϝ𝟊 ϝ𝟋'],
  'bold italic': [0x1d468, 0x1d71c, 0],
  sans: [0x1d5a0, 0, 0x1d7e2],
  'sans italic': [0x1d608, 0, 0],
  'sans bold': [0x1d5d4, 0x1d756, 0x1d7ec],
  'sans bold italic': [0x1d63c, 0x1d790, 0],
  cal: [0x1d49c, 0, 0, 'Bℬ Eℰ Fℱ Hℋ Iℐ Lℒ Mℳ Rℛ eℯ gℊ oℴ'],
  'cal bold': [0x1d4d0, 0, 0],
  frak: [0x1d504, 0, 0, 'Cℭ Hℌ Iℑ Rℜ Zℨ'],
  'frak bold': [0x1d56c, 0, 0],
  mono: [0x1d670, 0, 0x1d7f6],
  bb: [0x1d538, 0, 0x1d7d8, 'Cℂ Hℍ Nℕ Pℙ Qℚ Rℝ Zℤ Γℾ Πℿ γℽ πℼ ∑⅀'],
  'bb italic': [0, 0, 0, 'Dⅅ dⅆ eⅇ iⅈ jⅉ'],
} satisfies Record<string, Row>;

export type Alphabet = keyof typeof alphabets;

interface Tables {
  /** By the alphabet and the plain letter. */
  styled: Map<string, string>;
  plain: Map<string, [letter: string, alphabet: Alphabet]>;
}

let tables: Tables | undefined;

function makeTables(): Tables {
  const styled = new Map<string, string>();
  const plain: Tables['plain'] = new Map();
  for (const [name, row] of Object.entries(alphabets) as [Alphabet, Row][]) {
    const regular = scripts.flatMap((letters, script) => {
      const start = row[script] as number;
      return start ? [...letters].map((letter, at) => letter + String.fromCodePoint(start + at)) : [];
    });
    for (const pair of [...regular, ...(row[3]?.split(' ') ?? [])]) {
      styled.set(name + pair[0], pair.slice(1));
      plain.set(pair.slice(1), [pair[0]!, name]);
    }
  }
  return { styled, plain };
}

/** Two selectors tell the chancery letters of `cal` from the roundhand ones of `scr`. */
export const selectors = { cal: '\ufe00', scr: '\ufe01' } as const;

function styledLetter(letter: string, { variant, bold, italic }: LetterStyle): string {
  if (!variant && !bold && (italic === false || letter <= '9')) return letter;
  const { styled } = (tables ??= makeTables());
  const isGreek = greek.includes(letter);
  // Unless the style says, capital Greek letters and double-struck ones stand upright.
  const standsUpright = isGreek
    ? greek.indexOf(letter) < greek.indexOf('α')
    : variant === 'bb' && /\w/.test(letter);
  const slant = (italic ?? !standsUpright) === true ? ' italic' : '';
  // Unicode has Greek without serifs only in bold.
  const weight = bold === true || (variant === 'sans' && isGreek) ? ' bold' : '';
  const family = variant === 'scr' ? 'cal' : typeof variant === 'string' ? variant : '';
  for (const name of [family, ''])
    for (const traits of [weight + slant, weight || slant, slant, '']) {
      const found = styled.get((name + traits).trim() + letter);
      if (found) return name === 'cal' ? found + selectors[variant as keyof typeof selectors] : found;
    }
  return letter;
}

/** Text in a style: `x` becomes `𝑥`, and `R` in the variant `bb` becomes `ℝ`. */
export const styledLetters = (text: string, style: LetterStyle): string =>
  !style.variant && !style.bold && style.italic === false
    ? text
    : text.replace(/[A-Za-z\dħıȷΑ-ϵא-ד∂∇∑]/g, (letter) => styledLetter(letter, style));

/** The way back, for one character of these alphabets: `ℝ` is the `R` of `bb`. */
export const unstyled = (char: string): [letter: string, alphabet: Alphabet] | undefined =>
  (tables ??= makeTables()).plain.get(char);
