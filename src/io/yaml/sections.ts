// Parses YAML a few hundred kilobytes at a time, since js-yaml gives all the events of its input at once.
// Each round parses a window of the pending text, and keeps the events before the last place where it can be cut.
// A window without such a place grows, but never by so much that its events could fill the heap.
import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { limits } from '../../base/limits.js';
import { ReprInputError } from '../input-error.js';
import { lastCut, nothingOpen } from './cut.js';
import { withPlainBreaks } from './separators.js';
import { longScalar } from './sizes.js';
import type { SourceText } from './source-text.js';

/** The events of all sections, one after the other, are those of the whole text. */
export interface Section {
  events: Event[];
  /** What the events' offsets point into: as it stands in the file, and as it was parsed. */
  text: string;
  source: string;
  /** Where `source` would start in the whole text. */
  base: number;
  /** The part of `source` that the events cover. */
  start: number;
  end: number;
  /** Whether the file ends with `source`. */
  isLast: boolean;
}

/** Each of these marks can begin a node. */
const entryMarks = (): RegExp => /[\n,[{]|[-?] (?=[-?] )/g;

/** The offset after `limits.yamlFlowEntries` marks, or else the text's length. */
function afterMostEntries(text: string, from: number): number {
  if (text.length - from <= limits.yamlFlowEntries) return text.length;
  const marks = entryMarks();
  marks.lastIndex = from;
  for (let count = 0; count <= limits.yamlFlowEntries; count++) if (!marks.test(text)) return text.length;
  return marks.lastIndex;
}

export class Sections {
  private reopening = nothingOpen;
  /** The length of the last window, if it had no cut, and whether it parsed, and so ended in a scalar. */
  private tried = { length: 0, endsInScalar: false };

  constructor(
    private readonly input: SourceText,
    private readonly maxNesting: number,
  ) {}

  /** The sections that the pending text completes. */
  *take(isComplete: boolean): Generator<Section> {
    const { input } = this;
    for (;;) {
      // A string at its limit needs room for the lines around it.
      const longest = limits.yamlScalarLength + 4 * limits.yamlSectionLength;
      if (this.tried.length >= longest) throw this.fault(longScalar(), 0);
      const wanted = Math.min(2 * Math.max(this.tried.length, limits.yamlSectionLength / 2), longest);
      if (!isComplete && input.pending.length <= wanted) return;

      const length = this.windowLength(wanted);
      const isLast = length === input.pending.length;
      const { text: prefix, events: madeUp } = this.reopening;
      const text = prefix + input.pending.slice(0, length);
      const source = withPlainBreaks(text);
      const parsed = this.parse(source, isLast);
      const cut =
        parsed &&
        (isLast
          ? { event: parsed.length, offset: text.length, reopening: nothingOpen }
          : lastCut(source, parsed));
      if (!cut) {
        const isCrowded = parsed
          ? parsed.length > 8 * limits.yamlFlowEntries
          : afterMostEntries(text, prefix.length) < text.length;
        if (isCrowded) throw this.tooManyEntries();
        this.tried = { length, endsInScalar: parsed !== undefined };
        continue;
      }
      const [start, end] = [prefix.length, cut.offset];
      yield {
        events: parsed.slice(madeUp, cut.event),
        text,
        source,
        base: input.start - start,
        start,
        end,
        isLast,
      };
      if (isLast) return;
      input.pass(end - start);
      [this.reopening, this.tried] = [cut.reopening, { length: 0, endsInScalar: false }];
    }
  }

  private windowLength(wanted: number): number {
    const window = this.input.pending.slice(0, wanted);
    // Marks inside a scalar begin nothing, as in the five million commas of a photo from 0.9.
    const scalarEnd = /\n|: |$/g;
    scalarEnd.lastIndex = this.tried.length;
    const length = afterMostEntries(
      window,
      this.tried.endsInScalar ? scalarEnd.exec(window)!.index : this.tried.length,
    );
    if (length === this.input.pending.length) return length;
    const lineStart = window.lastIndexOf('\n', length - 1) + 1;
    return lineStart > this.tried.length ? lineStart : length;
  }

  /** The events, or `undefined` where the window ends inside a flow collection or a key. */
  private parse(source: string, isLast: boolean, closingQuote = ''): Event[] | undefined {
    try {
      return parseEvents(source + closingQuote, { maxDepth: this.maxNesting + 2 });
    } catch (error) {
      const tooDeep = `expected at most ${this.maxNesting} levels of nesting`;
      if (error instanceof RangeError) throw this.fault(tooDeep, 0);
      if (!(error instanceof YAMLException)) throw error;
      const position = error.mark?.position ?? 0;
      const offset = position - this.reopening.text.length;
      if (error.reason.includes('maxDepth')) throw this.fault(tooDeep, offset);
      if (isLast || source.includes('\n', position))
        throw this.fault(`invalid YAML: ${error.reason}`, offset);
      const [, quotes] = /within a (single|double) quoted/.exec(error.reason) ?? [];
      const margin = source.endsWith('\n') ? ' '.repeat(4 * this.maxNesting) : '';
      return quotes && !closingQuote
        ? this.parse(source, false, margin + (quotes === 'single' ? "'" : '"'))
        : undefined;
    }
  }

  private tooManyEntries(): ReprInputError {
    return this.fault(
      `expected at most ${limits.yamlFlowEntries} entries in one \`[…]\` or \`{…}\` of YAML`,
      0,
      'Typst writes each entry on a line of its own, which has no such limit; if this is JSON, pass --from json',
    );
  }

  private fault(reason: string, offset: number, hint?: string): ReprInputError {
    return new ReprInputError(reason, { ...this.input.place(this.input.start + Math.max(offset, 0)), hint });
  }
}
