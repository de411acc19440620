/** Chooses curly quotes as Typst does for English. An export does not hold the language. */
export class Quoter {
  /** The character that was written last. */
  before = ' ';
  /** For each quote that is open, whether it is a double one. */
  private open: boolean[] = [];

  startParagraph(): void {
    this.before = ' ';
    this.open = [];
  }

  quote(isDouble: boolean): string {
    const { before, open } = this;
    if (open.at(-1) !== isDouble) {
      if (/\p{N}/u.test(before)) return isDouble ? '″' : '′';
      if (!isDouble && /\p{Alphabetic}/u.test(before)) return '’';
    } else if (!/[\s([{]/.test(before)) return open.pop() ? '”' : '’';
    open.push(isDouble);
    return isDouble ? '“' : '‘';
  }
}
