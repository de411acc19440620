// Builds documents from js-yaml's events, which keep what its loader drops: repeated keys, and digits.
import {
  EVENT_ID,
  type DocumentEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { nestingError, ReprDataError } from '../../base/errors.js';
import { Document } from '../document/document.js';
import { Anchors } from './anchors.js';
import { startOf } from './cut.js';
import { leafOf, tagError, textOf } from './leaves.js';
import { portableNumber } from './scalars.js';
import type { Section } from './sections.js';
import { oversizedItem } from './sizes.js';

/** What YAML can say, and no writer of ours gives back. */
export type LossKind = 'comments' | 'anchors' | 'tags' | 'directives' | 'spelling' | 'key';

export interface PartHandler {
  /** A whole root, or with an index an item of a root sequence. */
  part(document: Document, index: number | undefined): void;
  closeArray(length: number): void;
  lose(kind: LossKind, description: string, offset: number): void;
}

interface Collection {
  /** Absent for a root sequence, whose items are documents of their own. */
  node: number | undefined;
  isMapping: boolean;
  anchor: string;
  length: number;
  last?: number;
  /** In a mapping, the key whose value comes next. */
  key?: string;
}

const refusal = (reason: string, hint?: string): ReprDataError =>
  new ReprDataError('unsupported', [], reason, hint);

/** Throws `ReprDataError`s, which are about `offset`. */
export class Composer {
  /** Where the last node started, in the whole text. */
  offset = 0;
  /** The top-level item under way. */
  document: Document | undefined;
  private section!: Section;
  private readonly open: Collection[] = [];
  private readonly anchors: Anchors;
  /** Where the last scalar ended in the section's source. */
  private scalarEnd = 0;
  private followsEmptyValue = false;

  constructor(
    private readonly handler: PartHandler,
    private readonly maxNesting: number,
  ) {
    this.anchors = new Anchors(maxNesting);
  }

  compose(section: Section): void {
    [this.section, this.scalarEnd] = [section, section.start];
    for (const event of section.events) {
      const start = startOf(event);
      if (start >= 0) this.offset = section.base + start;
      if (event.type === EVENT_ID.DOCUMENT) this.beginDocument(event);
      else if (event.type === EVENT_ID.POP) this.close();
      else if (this.open.at(-1)?.isMapping && this.open.at(-1)!.key === undefined) this.key(event);
      else if (event.type === EVENT_ID.SCALAR) this.scalar(event);
      else if (event.type === EVENT_ID.ALIAS) this.alias(this.anchorOf(event));
      else this.collection(event);
    }
    this.noteComments(section.end, section.end);
  }

  private beginDocument({ directives }: DocumentEvent): void {
    this.anchors.clear();
    for (const directive of directives) {
      const name = directive.kind === 'yaml' ? `%YAML ${directive.version}` : '%TAG';
      this.offset =
        this.section.base + Math.max(this.section.source.indexOf(name, this.scalarEnd), this.scalarEnd);
      if (name !== '%YAML 1.2')
        throw refusal(
          `expected YAML 1.2 with its own tags, found the directive \`${name}\``,
          'remove that line to have the file read as Typst writes YAML, where `yes` is a string',
        );
      this.handler.lose('directives', 'directives', this.offset);
    }
  }

  private key(event: Event): void {
    if (event.type !== EVENT_ID.SCALAR)
      throw refusal('expected a string as a key, found a collection or an alias');
    // Typst never leaves a value empty, so the member was meant to stand inside that value.
    if (this.followsEmptyValue && this.section.source[event.valueStart] === '\u00a0')
      throw refusal('invalid YAML: expected a key');
    const text = this.textOf(event);
    const [shape, resolved] = leafOf(text, event, this.tagOf(event));
    if (shape === 'scalar') this.handler.lose('key', `the key \`${text}\`, which is no string`, this.offset);
    if (event.anchorStart >= 0) this.anchors.defineLeaf(this.anchorOf(event), shape, resolved);
    this.open.at(-1)!.key = text;
  }

  private scalar(event: ScalarEvent): void {
    const text = this.textOf(event);
    const [shape, resolved] = leafOf(text, event, this.tagOf(event));
    if (shape === 'scalar' && text !== resolved && text !== portableNumber(resolved))
      this.handler.lose('spelling', text === '' ? 'an empty value' : `the spelling \`${text}\``, this.offset);
    const node = this.addNode();
    this.document!.set(node, shape, resolved);
    this.complete(node, this.anchorOf(event));
  }

  private alias(name: string): void {
    const node = this.addNode();
    this.anchors.expand(name, this.document!, node, this.open.length);
    this.complete(node, '');
  }

  private collection(event: SequenceEvent | MappingEvent): void {
    if (this.open.length >= this.maxNesting) throw nestingError([], this.maxNesting);
    const isMapping = event.type === EVENT_ID.MAPPING;
    const tag = this.tagOf(event);
    if (!['', '!', isMapping ? '!!map' : '!!seq'].includes(tag))
      throw tagError(tag, isMapping ? 'a mapping' : 'a sequence');
    const node = isMapping || this.open.length > 0 ? this.addNode() : undefined;
    if (node !== undefined) this.document!.set(node, isMapping ? 'object' : 'array');
    const anchor = this.anchorOf(event);
    if (anchor) this.anchors.open(anchor);
    this.open.push({ node, isMapping, anchor, length: 0 });
  }

  private close(): void {
    const collection = this.open.pop();
    if (!collection) return;
    if (collection.node === undefined) this.handler.closeArray(collection.length);
    else this.complete(collection.node, collection.anchor);
  }

  private addNode(): number {
    const parent = this.open.at(-1);
    if (parent?.node === undefined) return (this.document = new Document(this.offset)).add();
    const excess = oversizedItem(this.offset - this.document!.start);
    if (excess)
      throw refusal(excess, 'the items of a root array stream one by one, so export without `--one`');
    parent.last = this.document!.add(parent.node, parent.last, parent.key, this.offset);
    parent.key = undefined;
    return parent.last;
  }

  private complete(node: number, anchor: string): void {
    const [document, parent] = [this.document!, this.open.at(-1)];
    if (anchor) this.anchors.define(anchor, document, node);
    if (parent?.node !== undefined) return;
    this.document = undefined;
    this.handler.part(document, parent && parent.length++);
  }

  private textOf(event: ScalarEvent): string {
    this.followsEmptyValue = event.valueStart < 0;
    if (event.valueStart >= 0) this.noteComments(event.valueStart, event.valueEnd);
    return textOf(event, this.section, this.open.length === 0);
  }

  private anchorOf({ anchorStart, anchorEnd }: { anchorStart: number; anchorEnd: number }): string {
    return this.property('anchors', anchorStart, anchorEnd);
  }

  private tagOf({ tagStart, tagEnd }: { tagStart: number; tagEnd: number }): string {
    return this.property('tags', tagStart, tagEnd);
  }

  private property(kind: 'anchors' | 'tags', start: number, end: number): string {
    if (start < 0) return '';
    this.handler.lose(kind, kind, this.section.base + start);
    return this.section.source.slice(start, end);
  }

  /** Between two scalars, a `#` can only begin a comment. */
  private noteComments(scalarStart: number, scalarEnd: number): void {
    const { source, base } = this.section;
    const found = source.slice(this.scalarEnd, scalarStart).indexOf('#');
    if (found >= 0) this.handler.lose('comments', 'comments', base + this.scalarEnd + found);
    this.scalarEnd = scalarEnd;
  }
}
