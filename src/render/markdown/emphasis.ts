// Whether `*`, `**` and `~~` are read as marks depends on the characters beside them. Each pair starts as HTML tags,
// which are always read, and becomes delimiters where every reader agrees on those.

/** What stands around some text: emphasis, a link or a tag. */
export interface Mark {
  open: string;
  close: string;
  delimiter?: string;
}

export const strong: Mark = { open: '<strong>', close: '</strong>', delimiter: '**' };
export const emphasis: Mark = { open: '<em>', close: '</em>', delimiter: '*' };
export const strike: Mark = { open: '<del>', close: '</del>', delimiter: '~~' };

export const isLink = ({ open }: Mark): boolean => open === '[';

/** A piece of a line. It is never empty. */
export interface Token {
  text: string;
  opens?: Mark;
  closes?: Mark;
}

const isStar = (mark: Mark | undefined): boolean => mark === strong || mark === emphasis;

// Readers differ on symbols and on characters of two code units, so those count as neither.
const isWord = (char: string): boolean => /[\p{L}\p{N}\p{M}]/u.test(char);
const isBoundary = (char: string): boolean => /[!-/:-@[-`{-~\p{P}\p{Zs}\n]/u.test(char);

/** The first character from `index` in the direction of `step`, past the tokens that are skipped. */
function charBeside(tokens: Token[], index: number, step: 1 | -1, skips: (token: Token) => boolean): string {
  let token = tokens[(index += step)];
  while (token && skips(token)) token = tokens[(index += step)];
  return token?.text.at(step > 0 ? 0 : -1) ?? ' ';
}

function takesDelimiters(tokens: Token[], start: number, end: number, isInStars: boolean): boolean {
  // Stars side by side are one run, and are judged by what stands around them all.
  const hasStars = isStar(tokens[start]!.opens);
  const isInnerStar = ({ text, opens, closes }: Token): boolean =>
    hasStars && isStar(opens ?? closes) && text[0] === '*';
  const before = charBeside(tokens, start, -1, ({ opens }) => hasStars && isStar(opens));
  const after = charBeside(tokens, end, 1, ({ closes }) => hasStars && isStar(closes));
  const first = charBeside(tokens, start, 1, isInnerStar);
  const last = charBeside(tokens, end, -1, isInnerStar);
  if (!(isWord(first) || isBoundary(before)) || !(isWord(last) || isBoundary(after))) return false;
  if (!hasStars) return true;
  if (before === '*') return false;
  // Stars that could also close would end the pair around them.
  const onlyOpens = /[ \n]/.test(before) || (isBoundary(before) && !/[~_]/.test(before) && isWord(first));
  return !isInStars || onlyOpens || isStar(tokens[start - 1]?.opens);
}

/** Changes the tags of emphasis to delimiters, inner pairs first. */
export function delimit(tokens: Token[]): void {
  const starts: number[] = [];
  let stars = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { opens, closes } = tokens[index]!;
    if (isStar(opens ?? closes)) stars += opens ? 1 : -1;
    if (opens?.delimiter) starts.push(index);
    if (!closes?.delimiter) continue;
    const start = starts.pop()!;
    if (takesDelimiters(tokens, start, index, stars > 0))
      tokens[start]!.text = tokens[index]!.text = closes.delimiter;
  }
}
