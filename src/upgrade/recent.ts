const maxEntries = 4096;
/** The characters of all entries. A gradient from a colour map takes 10,000 or more, and a document may use it often. */
const maxLength = 1024 * 1024;
const maxEntryLength = 32_000;
/** A longer text is kept only once it has come again, since keeping it is costly. */
const shortLength = 64;
/** After the cache fills up without being hit much, this many lookups go around it, and twice as many each further time. */
const restAfterMisses = 16 * maxEntries;

/** Tells most long texts apart, by their start and by samples of the rest. */
function fingerprintOf(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index += index < shortLength ? 1 : 1 + (text.length >> 6))
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Remembers what recent texts gave in each context, and steps aside where texts do not repeat. */
export class Recent<Context, Result> {
  private readonly byContext = new Map<Context, Map<string, Result>>();
  /** Of as many long texts as the cache could hold. One that comes back later would not have been a hit. */
  private readonly fingerprints = new Set<number>();
  private fingerprintedLength = 0;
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
    if (text.length > shortLength && this.isNew(text)) return work(text, context);
    let known = this.byContext.get(context);
    if (!known) this.byContext.set(context, (known = new Map()));
    const found = known.get(text);
    if (found) {
      this.hits++;
      return found;
    }
    const result = work(text, context);
    known.set(text, result);
    if (++this.entries === maxEntries || (this.length += text.length) > maxLength) this.clear();
    return result;
  }

  private isNew(text: string): boolean {
    const fingerprint = fingerprintOf(text);
    if (this.fingerprints.has(fingerprint)) return false;
    if ((this.fingerprintedLength += text.length) > maxLength) {
      this.fingerprints.clear();
      this.fingerprintedLength = 0;
    }
    this.fingerprints.add(fingerprint);
    return true;
  }

  private clear(): void {
    this.rest = this.lastRest = this.hits < this.entries ? Math.max(2 * this.lastRest, restAfterMisses) : 0;
    this.entries = this.length = this.hits = 0;
    this.byContext.clear();
  }
}
