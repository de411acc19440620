// Runs an operation over YAML as it streams in. Like the JSON reader, it holds one top-level item at a time.
import { ReprDataError } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import type { Operation } from '../../tree/tree.js';
import { rootNode, type Document } from '../document/document.js';
import type { DocumentWriter } from '../document/writer.js';
import { diagnosticError, emptyError, located, ReprInputError, type Fault } from '../input-error.js';
import type { Stage } from '../stage.js';
import { Composer, type LossKind, type PartHandler } from './compose.js';
import { explained, framedDiagnosticIn, refuseProse } from './mistakes.js';
import { Sections } from './sections.js';
import { SourceText } from './source-text.js';

export interface YamlSource {
  /** Whether only the content suggested YAML, which any prose does. */
  isGuessed?: boolean;
  /** Called before the end, once for each kind of thing in the text that the output will lack, such as `comments`. */
  onLoss?(what: string, place: Fault): void;
}

const previewLength = 256 * 1024;
const headLength = 4096;

class YamlReader implements PartHandler {
  private readonly input = new SourceText();
  private readonly sections: Sections;
  private readonly composer: Composer;
  private head = '';
  private hasRoot = false;
  /** The first items of a root sequence, while the operation previews them. */
  private held: Document[] | undefined;
  private readonly losses = new Map<LossKind, [what: string, place: Fault]>();

  constructor(
    private readonly operation: Operation,
    private readonly writer: DocumentWriter,
    private readonly source: YamlSource,
  ) {
    const maxNesting = Math.min(operation.maxTaggedNesting ?? operation.maxNesting, limits.yamlNesting);
    this.sections = new Sections(this.input, maxNesting);
    this.composer = new Composer(this, maxNesting);
  }

  *read(text: string, isComplete: boolean): Generator<Buffer> {
    const { input, composer } = this;
    input.append(text);
    if (input.start === 0 && this.head.length < headLength) this.head = input.pending.slice(0, headLength);
    try {
      for (const section of this.sections.take(isComplete)) {
        this.refuseDiagnostic();
        composer.compose(section);
        input.forgetBefore((this.held?.[0] ?? composer.document)?.start ?? composer.offset);
        yield* this.writer.take();
      }
    } catch (error) {
      const fault = error instanceof ReprDataError ? located(error, input.place(composer.offset)) : error;
      if (!(fault instanceof ReprInputError)) throw fault;
      this.refuseDiagnostic();
      throw explained(fault, this.head, (line) => input.pendingLine(line));
    }
    if (!isComplete) return;
    if (!this.hasRoot) throw emptyError();
    for (const loss of this.losses.values()) this.source.onLoss?.(...loss);
  }

  part(document: Document, index: number | undefined): void {
    if (!this.hasRoot && index === undefined) this.refuseNonExport(document);
    this.hasRoot = true;
    if (index === 0 && this.operation.preview) this.held = [];
    if (!this.held) return this.run(document, index);
    this.held.push(document);
    const hasSeenEnough = this.blaming(document, () => this.operation.preview!(document, rootNode, [index!]));
    if (hasSeenEnough || this.composer.offset - this.held[0]!.start > previewLength) this.release();
  }

  closeArray(length: number): void {
    this.hasRoot = true;
    this.release();
    this.writer.closeArray(length);
  }

  lose(kind: LossKind, what: string, offset: number): void {
    if (!this.losses.has(kind)) this.losses.set(kind, [what, this.input.place(offset)]);
  }

  private release(): void {
    this.held?.forEach((document, index) => this.run(document, index));
    this.held = undefined;
  }

  private run(document: Document, index: number | undefined): void {
    this.blaming(document, () => {
      this.operation.run(document, rootNode, index === undefined ? [] : [index]);
      this.writer.part(document, index);
    });
  }

  private blaming<T>(document: Document, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof ReprDataError
        ? located(error, this.input.place(document.blamed ?? document.start))
        : error;
    }
  }

  private refuseDiagnostic(): void {
    const found = framedDiagnosticIn(this.input.pending.slice(0, 2 * limits.yamlSectionLength));
    if (found >= 0) throw diagnosticError(this.input.place(this.input.start + found));
  }

  private refuseNonExport(root: Document): void {
    const text = this.input.pending;
    if (root.kind(rootNode) === 'string')
      refuseProse(text, root.text(rootNode), this.source.isGuessed ?? false);
    else if (text.trim() === '---') throw emptyError();
  }
}

export function fromYaml(operation: Operation, writer: DocumentWriter, source: YamlSource): Stage {
  const reader = new YamlReader(operation, writer, source);
  // The decoder never cuts a character.
  return { push: (chunk) => reader.read(chunk.toString(), false), finish: () => reader.read('', true) };
}
