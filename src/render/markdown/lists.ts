// Lists, from items that are already written as blocks.

export interface ListItem {
  blocks: string[];
  /** None for a bullet. */
  number?: number;
}

/** `first` before the first line, and `rest` before the others. An empty line gets no spaces. */
export const prefixed = (text: string, first: string, rest: string): string =>
  text
    .split('\n')
    .map((line, index) => {
      const prefix = index === 0 ? first : rest;
      return line === '' ? prefix.trimEnd() : prefix + line;
    })
    .join('\n');

/** Only such a list can follow a paragraph without a blank line. */
const interrupts = (block: string): boolean => /^([-*]|1[.)]) /.test(block);

function itemOf(marker: string, blocks: string[]): string {
  const text = blocks.join(blocks.slice(1).every(interrupts) ? '\n' : '\n\n');
  // `- ---` and `- - -` would be a rule.
  const looksLikeRule = marker === '-' && /^-[ -]+(\n|$)/.test(text);
  return prefixed(looksLikeRule ? `\n${text}` : text, `${marker} `, ' '.repeat(marker.length + 1));
}

const isWritable = (number: number | undefined): number is number =>
  number !== undefined && number >= 0 && number < 1e9;

/**
 * Adds a list to `blocks`. A reader counts on from the first number, and joins lists with the same kind of marker. So
 * a number out of turn starts a new list, and a list takes another marker than the one before it.
 */
export function addList(blocks: string[], items: ListItem[], isLoose: boolean): void {
  for (let start = 0, end = 0; start < items.length; start = end) {
    const first = items[start]!.number;
    const isNumbered = isWritable(first);
    const goesOn = ({ number }: ListItem): boolean =>
      isWritable(number) ? number - end === first! - start && isNumbered : !isNumbered;
    while (end < items.length && goesOn(items[end]!)) end++;

    const [usual, other] = isNumbered ? '.)' : '-*';
    const before = /^(?:-|\d+\.)(?=\s|$)/.exec(blocks.at(-1) ?? '')?.[0].at(-1);
    const sign = before === usual ? other! : usual!;
    const written = items
      .slice(start, end)
      .map(({ number, blocks: own }) =>
        isNumbered
          ? itemOf(number + sign, own)
          : itemOf(sign, number === undefined ? own : [`${number}\\.`, ...own]),
      );
    blocks.push(written.join(isLoose ? '\n\n' : '\n'));
  }
}
