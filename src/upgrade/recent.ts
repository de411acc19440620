const maxEntries = 4096;
/** The characters of all entries. A gradient from a colour map takes 10,000 or more, and a document may use it often. */
const maxLength = 1024 * 1024;
const maxEntryLength = 32_000;
/** The result for a longer text is kept only once the text has come again, since keeping it is costly. */
const shortLength = 64;
/** After the cache fills up without being hit much, this many lookups go around it, and twice as many each further time. */
const restAfterMisses = 16 * maxEntries;

/** Remembers what recent texts gave in each context, and steps aside where texts do not repeat. */
export class Recent<Context, Result> {
  /** `null` marks a long text that has come once. */
  private readonly byContext = new Map<Context, Map<string, Result | null>>();
  private entries = 0;
  private length = 0;
  private hits = 0;
  private rest = 0;
  private lastRest = 0;

  /** Whether a text of this length is worth a lookup. */
  takes(length: number): boolean {
    return length <= maxEntryLength && this.rest-- <= 0;
  }

  get(text: string, context: Context, work: (text: string, context: Context) => Result): Result {
    let known = this.byContext.get(context);
    if (!known) this.byContext.set(context, (known = new Map()));
    const found = known.get(text);
    if (found) {
      this.hits++;
      return found;
    }
    const result = work(text, context);
    known.set(text, found === null || text.length <= shortLength ? result : null);
    if (found === undefined && (++this.entries === maxEntries || (this.length += text.length) > maxLength))
      this.clear();
    return result;
  }

  private clear(): void {
    this.rest = this.lastRest = this.hits < this.entries ? Math.max(2 * this.lastRest, restAfterMisses) : 0;
    this.entries = this.length = this.hits = 0;
    this.byContext.clear();
  }
}
