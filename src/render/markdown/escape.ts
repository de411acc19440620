// Keeps text text, for CommonMark with GitHub's extensions, footnotes and mathematics. Every other piece of a line
// starts and ends with punctuation, so a text needs to know only whether a bracket stands beside it.

const special =
  /[*`~$[]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\\(?=[!-/:-@[-`{-~]|$)|<(?! )|&(?=[#A-Za-z])|(?<=\])\(|(?<=[\w+.-])@(?=[\w.-])|(?<=www)\.|(?<=[ps]):(?=\/)/giu;

export const escapeText = (text: string): string => text.replace(special, '\\$&');

/** For a text in brackets, which a bracket would end. */
export const escapeLabel = (text: string): string => escapeText(text).replaceAll(']', '\\]');

/** An escaped text that must not turn the brackets beside it into an image, a note, a link or a definition. */
export function between(before: string, text: string, after: string): string {
  const joins = before === ']' ? /^[(:]/.test(text) : before === '[' && text[0] === '^';
  const start = joins ? `\\${text}` : text;
  return after === '[' && /[!^]$/.test(text) && start !== '\\^'
    ? `${start.slice(0, -1)}\\${start.at(-1)}`
    : start;
}

/** Invisible, and no white space. It goes where a backslash cannot. */
export const joiner = '\u2060';

/** A finished line of a paragraph, which must not start another block. */
export function escapeLine(line: string): string {
  // Code or a formula in a link can hold `]:`. A comment takes the rest of its line for HTML.
  if (/^(\[(\\.|[^\\\]])*\]:|<!--.*?-->.)/s.test(line)) return joiner + line;
  return line.replace(/^(?:(?=[#>=]|:-|\|(?:[ :-]|$)|\+(?: |$)|-(?:[ :|-]|$))|\d+(?=[.)](?: |$)))/, '$&\\');
}

/** Where a reader does not take a link for one, its address is text, and must be harmless as that. */
export function escapeUrl(url: string): string {
  const [host = ''] = /^https?:\/\/\[[\da-f:.]+\]/i.exec(url) ?? [];
  const rest = url.slice(host.length).replace(/[<>`[\]\\|\s\p{Cc}]/gu, encodeURIComponent);
  return host + rest.replace(/[()]|&(?=#?\w+;)/g, '\\$&');
}

export const escapeAttribute = (value: string): string =>
  value.replace(/[^\p{L}\p{N}_:.-]/gu, (char) => `&#${char.codePointAt(0)};`);

/** More backticks than `code` has in a row, and at least `least`. */
export const fenceFor = (code: string, least: number): string =>
  '`'.repeat((code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least));
