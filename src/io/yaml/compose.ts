// Builds documents from js-yaml's events, which keep what its loader drops: repeated keys, and digits.
import {
  CHOMPING_MODE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { limits } from '../../base/limits.js';
import { Branch, Digits, SingleQuoted, type DocumentNode } from '../../tree/document.js';
import { placeIn, ReprInputError } from '../input-error.js';
import { resolvePlain } from './scalars.js';
import { restoreSeparators, unindentSeparators, withPlainBreaks } from './separators.js';
import type { Section } from './split.js';

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

const plainTags = ['', '!!null', '!!bool', '!!int', '!!float', '!!seq', '!!map'];
const stringTags = ['!', '!!str'];

function countEntries(source: string): number {
  let count = 0;
  for (const mark = /[\n,[{]|[-?] (?=[-?] )/g; mark.test(source);) count++;
  return count;
}

export class Composer {
  hasComments = false;
  private readonly anchors = new Map<string, DocumentNode>();
  private aliasBudget: number = limits.yamlAliasNodes;
  private source = '';
  private base = 0;
  private events: Event[] = [];
  private next = 0;
  /** Where the last node started, and where the last scalar ended, in `source`. */
  private offset = 0;
  private scalarEnd = 0;

  constructor(
    private readonly text: string,
    private readonly maxNesting: number,
  ) {}

  /** The documents of a section, as the values of a branch. */
  compose({ start, end }: Section): Branch {
    [this.source, this.base, this.next, this.offset, this.scalarEnd] = [
      withPlainBreaks(this.text.slice(start, end)),
      start,
      0,
      0,
      0,
    ];
    if (countEntries(this.source) > limits.yamlItemEntries)
      throw this.fault(
        `expected at most ${limits.yamlItemEntries} entries in one top-level item of YAML`,
        'export as JSON, which has no such limit',
      );
    this.events = this.parse();

    const documents = new Branch([], undefined, []);
    // Each document is a start event, its root, and an end event.
    for (; this.next++ < this.events.length; this.next++) {
      const event = this.events[this.next]!;
      const isEmpty = event.type === EVENT_ID.SCALAR && event.valueStart < 0 && event.tagStart < 0;
      if (isEmpty) this.next++;
      else this.add(documents, 0);
    }
    this.noteComments(this.source.length, this.source.length);
    this.events = [];
    return documents;
  }

  private parse(): Event[] {
    try {
      return parseEvents(this.source, { maxDepth: this.maxNesting + 2 });
    } catch (error) {
      if (error instanceof RangeError) throw this.tooDeep();
      if (!(error instanceof YAMLException)) throw error;
      this.offset = error.mark?.position ?? 0;
      throw error.reason.includes('maxDepth') ? this.tooDeep() : this.fault(`invalid YAML: ${error.reason}`);
    }
  }

  private add(parent: Branch, depth: number): void {
    const slot = parent.offsets!.push(0) - 1;
    const event = this.events[this.next]!;
    const start =
      'start' in event
        ? event.start
        : 'valueStart' in event
          ? event.valueStart
          : 'anchorStart' in event
            ? event.anchorStart
            : -1;
    if (start >= 0) this.offset = start;
    parent.offsets![slot] = this.base + this.offset;
    parent.values.push(this.node(depth));
  }

  private node(depth: number): DocumentNode {
    const event = this.events[this.next++]!;
    if (event.type === EVENT_ID.ALIAS) {
      const anchored = this.anchors.get(this.source.slice(event.anchorStart, event.anchorEnd));
      if (anchored === undefined)
        throw this.fault('invalid YAML: expected an alias of a complete, earlier node');
      return this.copy(anchored, depth);
    }
    // Typst counts a root block's indentation from the margin, and YAML 1.2 from one column before it.
    if (
      depth === 0 &&
      event.type === EVENT_ID.SCALAR &&
      /\|2[-+]?\n$/.test(this.source.slice(Math.max(0, event.valueStart - 4), event.valueStart))
    )
      event.indent = 2;
    const { anchorStart, anchorEnd, tagStart, tagEnd } = event as NodeEvent;
    const tag = tagStart < 0 ? '' : this.source.slice(tagStart, tagEnd);
    if (!plainTags.includes(tag) && !stringTags.includes(tag))
      throw this.fault(`expected data without tags, found \`${tag}\``);
    const node =
      event.type === EVENT_ID.SCALAR
        ? this.scalar(event, tag)
        : this.branch(event.type === EVENT_ID.MAPPING, depth);
    // The node itself is about to be edited.
    if (anchorStart >= 0) this.anchors.set(this.source.slice(anchorStart, anchorEnd), this.copy(node, depth));
    return node;
  }

  private branch(isMapping: boolean, depth: number): Branch {
    if (depth >= this.maxNesting) throw this.tooDeep();
    const branch = new Branch([], isMapping ? [] : undefined, []);
    while (this.events[this.next]!.type !== EVENT_ID.POP) {
      branch.keys?.push(this.key());
      this.add(branch, depth + 1);
    }
    this.next++;
    return branch;
  }

  private key(): string {
    const event = this.events[this.next++]!;
    if (event.type !== EVENT_ID.SCALAR)
      throw this.fault('expected a string as a key, found a collection or an alias');
    return this.textOf(event);
  }

  private scalar(event: ScalarEvent, tag: string): DocumentNode {
    const text = this.textOf(event);
    if (tag ? stringTags.includes(tag) : event.style !== SCALAR_STYLE.PLAIN)
      return event.style === SCALAR_STYLE.SINGLE_QUOTED ? new SingleQuoted(text) : text;
    const node = resolvePlain(text);
    return tag === '!!float' && node instanceof Digits && /^-?\d+$/.test(node.text)
      ? new Digits(`${node.text}.0`)
      : node;
  }

  private textOf(event: ScalarEvent): string {
    if (event.valueStart < 0) return '';
    this.noteComments(event.valueStart, event.valueEnd);
    const value = getScalarValue(this.source, event);
    if (event.style === SCALAR_STYLE.SINGLE_QUOTED) return unindentSeparators(value);
    if (event.style !== SCALAR_STYLE.LITERAL_BLOCK) return value;
    const text = restoreSeparators(
      value,
      this.text.slice(this.base + event.valueStart, this.base + event.valueEnd),
    );
    // The command line ends its output with an empty line, which a last `|+` block would keep.
    const isLast = event.chomping === CHOMPING_MODE.KEEP && this.base + event.valueEnd === this.text.length;
    return isLast && (value.endsWith('\n\n\n') || value === '\n\n') ? text.slice(0, -1) : text;
  }

  private noteComments(scalarStart: number, scalarEnd: number): void {
    this.hasComments ||= this.source.slice(this.scalarEnd, scalarStart).includes('#');
    this.scalarEnd = scalarEnd;
  }

  private copy(node: DocumentNode, depth: number): DocumentNode {
    const texts =
      node instanceof Branch
        ? (node.keys ?? [])
        : [node instanceof SingleQuoted || node instanceof Digits ? node.text : String(node)];
    this.aliasBudget -= texts.reduce((cost, text) => cost + (text.length >> 6), 1);
    if (this.aliasBudget < 0)
      throw this.fault(
        `expected anchors and aliases to expand to at most ${limits.yamlAliasNodes} nodes`,
        'Typst never writes aliases',
      );
    if (!(node instanceof Branch)) return node;
    if (depth >= this.maxNesting) throw this.tooDeep();
    return new Branch(
      node.values.map((value) => this.copy(value, depth + 1)),
      node.keys?.slice(),
      node.offsets,
    );
  }

  private tooDeep(): ReprInputError {
    return this.fault(`expected at most ${this.maxNesting} levels of nesting`);
  }

  private fault(reason: string, hint?: string): ReprInputError {
    return new ReprInputError(reason, { ...placeIn(this.text, this.base + this.offset), hint });
  }
}
