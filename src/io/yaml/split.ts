// Cuts YAML where a parser can start afresh, so that only a small part of a large file is in memory as nodes.
// At the start of a line, `---` always begins a document, and in a root sequence `- ` always begins an item.

export interface Section {
  start: number;
  end: number;
  /** Whether it goes on with the root sequence of the section before. */
  continues: boolean;
}

const sectionLength = 256 * 1024;

/** Where a document's first item is, if its root is a sequence at the left margin. */
function firstItem(text: string, start: number): number | undefined {
  const skippable = /[ \t]*(?:#[^\n]*)?\n/y;
  let index = (skippable.lastIndex = text.startsWith('---', start) ? start + 3 : start);
  while (skippable.test(text)) index = skippable.lastIndex;
  return (index === 0 || text[index - 1] === '\n') && /^-\s/.test(text.slice(index, index + 2))
    ? index
    : undefined;
}

export function* sectionsOf(text: string): Generator<Section> {
  let section = { start: 0, continues: false };
  // A directive belongs to the `---` after it, and `...` can start a document without one. Typst writes neither.
  if (!/(?:^|\n)%|\n\.\.\.\s+(?!---|\s|$)/.test(text)) {
    let first = firstItem(text, 0);
    for (const { 0: marker, index } of text.matchAll(/\n(?:---|-)(?=[ \t\n]|$)/g)) {
      const [start, continues] = [index + 1, marker === '\n-'];
      if (!continues) first = firstItem(text, start);
      if (start - section.start < sectionLength || (continues && start <= (first ?? Infinity))) continue;
      yield { ...section, end: start };
      section = { start, continues };
    }
  }
  yield { ...section, end: text.length };
}
