// Turns a compiler's replies into what the command writes, tagged or rendered, and keeps count of them.
import type { Identity } from '../../compiler/identify.js';
import type { Reply } from '../../compiler/reply.js';
import { compilerNotices, typedExport, type Layout } from '../../compiler/typed-export.js';
import type { Format } from '../../io/format.js';
import type { Notice } from '../../io/input-error.js';
import { convertChunks } from '../../io/pipeline.js';
import { describeCounts, sightingNotices } from '../../report/notices.js';
import { Tally } from '../../upgrade/tally.js';
import { renderRunOf, wantsRendering, type InputRendering, type RenderRun } from '../rendering.js';
import { warn } from '../terminal/messages.js';
import type { CallFlags } from './flags.js';

/** One document's text, and our warnings about it, which are complete once the chunks have been taken. */
export interface Converted {
  chunks: AsyncGenerator<Buffer>;
  notices(): Notice[];
}

export class Output {
  private readonly counts = new Tally().counts;
  /** All documents share it, so that each kind of loss is told once. */
  private readonly rendering: InputRendering | undefined;
  /** For each kind of loss, the first document that has it. */
  private readonly losers: (string | undefined)[] = [];

  private constructor(
    private readonly identity: Identity,
    private readonly format: Format,
    private readonly flags: CallFlags,
    private readonly run: RenderRun | undefined,
  ) {
    this.rendering = run?.start();
  }

  /** `format` is that of the compiler's exports. */
  static async of(identity: Identity, format: Format, flags: CallFlags): Promise<Output> {
    const run = wantsRendering(flags)
      ? await renderRunOf({ ...flags, typst: identity.release }, 'compiler')
      : undefined;
    for (const notice of compilerNotices(identity)) warn(notice);
    return new Output(identity, format, flags, run);
  }

  async convert(reply: Reply, file: string | undefined, layout: Layout): Promise<Converted> {
    const { flags, rendering } = this;
    // Rendering makes dictionaries plain itself, after it has told them from content.
    const typing = { strict: flags.strict, plainDictionaries: flags.plainDictionaries && !rendering };
    const { notices, tally, chunks } = await typedExport(reply, this.format, typing);
    return {
      chunks: this.counted(
        rendering ? this.rendered(chunks({}), rendering, file, layout) : chunks(layout),
        tally,
      ),
      notices: () => [...notices, ...sightingNotices(tally)],
    };
  }

  /** Warns of what the rendering lost, and gives the summary. */
  finish(): string | undefined {
    this.rendering?.notices().forEach((notice, kind) => warn(notice, this.losers[kind]));
    if (this.flags.quiet) return undefined;
    const advice = this.run?.advice();
    return `typed by Typst ${this.identity.version}: ${describeCounts(this.counts)}${advice ? `; ${advice}` : ''}`;
  }

  private async *counted(chunks: AsyncGenerator<Buffer>, { counts }: Tally): AsyncGenerator<Buffer> {
    yield* chunks;
    for (const kind of ['certain', 'guessed', 'doubtful'] as const) this.counts[kind] += counts[kind];
  }

  private async *rendered(
    tagged: AsyncGenerator<Buffer>,
    { operation, instead, notices }: InputRendering,
    file: string | undefined,
    layout: Layout,
  ): AsyncGenerator<Buffer> {
    const to = instead ? 'json' : layout.to;
    try {
      for await (const chunk of convertChunks(tagged, '', operation, {
        ...layout,
        from: this.format,
        to,
        writes: 'tagged',
      }))
        yield instead?.() ?? chunk;
    } finally {
      // The strings of a document that failed must not come out with the next one.
      instead?.();
      this.losers.push(
        ...notices()
          .slice(this.losers.length)
          .map(() => file),
      );
    }
  }
}
