/** Some of a file's roots, by their index from 0. A run of them takes the same memory however long it is. */
export class RootSet {
  size = 0;
  private readonly runs: { start: number; end: number }[] = [];

  get first(): number | undefined {
    return this.runs[0]?.start;
  }

  /** Indices must come in order. */
  add(root: number): void {
    const last = this.runs.at(-1);
    if (last && root < last.end) return;
    this.size++;
    if (last?.end === root) last.end++;
    else this.runs.push({ start: root, end: root + 1 });
  }

  /** For each root of the file in turn, whether it is in the set. */
  *membership(): Generator<boolean, never> {
    let root = 0;
    for (const { start, end } of this.runs) for (; root < end; root++) yield root >= start;
    for (;;) yield false;
  }
}
