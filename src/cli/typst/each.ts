// `--each`: one question about many documents, and one dictionary of their results.
import { isatty } from 'node:tty';
import { plural } from '../../base/text.js';
import { documentsOf, type Document } from '../../compiler/documents.js';
import { askEach, jobCount, type Outcome } from '../../compiler/each.js';
import { identify } from '../../compiler/identify.js';
import type { Topic } from '../../compiler/question.js';
import type { Reply } from '../../compiler/reply.js';
import { joined } from '../../compiler/tagged-data.js';
import { compilerNotices, typedExport } from '../../compiler/typed-export.js';
import { formatOfName, type Format } from '../../io/format.js';
import { describeCounts, sightingNotices } from '../../report/notices.js';
import { Tally } from '../../upgrade/tally.js';
import { summarize } from '../files/batch.js';
import { writeAll } from '../files/sink.js';
import { standardInput } from '../files/source.js';
import {
  fromFlags,
  inFile,
  isClosedPipe,
  render,
  renderError,
  tell,
  UsageError,
  warn,
} from '../terminal/messages.js';
import { isColored, Progress } from '../terminal/terminal.js';
import { launchOf, requireOtherTarget, targetOf, withCompiler } from './call.js';
import { dictionaryChunks, type Entry } from './dictionary.js';
import type { CallFlags } from './flags.js';

/** Turns replies into entries, and keeps count. */
class Results {
  readonly failed: string[] = [];
  readonly counts = new Tally().counts;
  private readonly progress = new Progress();

  constructor(
    private readonly total: number,
    private readonly format: Format,
    private readonly flags: CallFlags,
  ) {}

  async *entriesOf(outcomes: AsyncIterable<Outcome>): AsyncGenerator<Entry> {
    let done = 0;
    try {
      for await (const { file, reply, error } of outcomes) {
        const json = reply && (await this.jsonOf(file, reply));
        if (error) {
          const isTold = error.message === error.diagnostics.trim();
          this.tell(
            error.diagnostics + render('error', isTold ? 'Typst failed' : error.message, file, error),
          );
        }
        if (json) yield [file, json];
        else this.failed.push(file);
        this.progress.update(`${++done}/${this.total} documents: ${file}`);
      }
    } finally {
      this.progress.clear();
    }
  }

  private async jsonOf(file: string, reply: Reply): Promise<Buffer | undefined> {
    this.tell(reply.diagnostics);
    try {
      const { notices, tally, chunks } = await typedExport(reply, this.format, this.flags);
      const json = await joined(chunks({ to: 'json', compact: true }));
      for (const notice of [...notices, ...sightingNotices(tally)])
        this.tell(render('warning', notice.reason, file, notice));
      for (const kind of ['certain', 'guessed', 'doubtful'] as const) this.counts[kind] += tally.counts[kind];
      return json;
    } catch (error) {
      this.tell(renderError(error, file));
      return undefined;
    }
  }

  private tell(text: string): void {
    if (!text) return;
    this.progress.clear();
    tell(text);
  }
}

function jobsOf({ flags }: Topic): number {
  const given = flags.get('jobs');
  return fromFlags(() => jobCount(given !== undefined && /^\d+$/.test(given) ? Number(given) : given));
}

/** As a bare object, a dictionary with one of these keys could pass for content or for a value. */
const couldBeMistaken = (documents: readonly Document[]): boolean =>
  documents.some(({ file }) => file === 'func' || file === 'type');

/** Asks the compiler about each document that `paths` name, and writes the results. Gives the exit code. */
export async function callTypstOnEach(
  asked: Topic,
  paths: readonly string[],
  flags: CallFlags,
): Promise<number> {
  if (paths.includes(standardInput)) throw new UsageError('expected files for --each, found standard input');
  if (paths.includes('')) throw new UsageError('expected a path, found an empty string');
  const [launch, target, jobs] = [launchOf(flags), targetOf(flags), jobsOf(asked)];
  const format = fromFlags(() => asked.flags.format);
  const topic = { ...asked, flags: asked.flags.without('jobs'), isColored: isColored() };
  const documents = documentsOf(paths);
  for (const { file } of documents) await inFile(file, () => requireOtherTarget(file, target));

  return withCompiler(async () => {
    const identity = await identify(launch);
    for (const notice of compilerNotices(identity)) warn(notice);
    const results = new Results(documents.length, format, flags);
    const chunks = dictionaryChunks(results.entriesOf(askEach(launch, identity, topic, documents, jobs)), {
      to: flags.to ?? formatOfName(target ?? '') ?? format,
      pretty: flags.pretty,
      isPlain: !!flags.plainDictionaries && !couldBeMistaken(documents),
    });
    try {
      // On a terminal, the line of progress would overwrite the results so far.
      await writeAll(target === undefined && isatty(1) ? [await joined(chunks)] : chunks, target);
    } catch (error) {
      // A reader that leaves early does not undo the failures so far.
      if (!isClosedPipe(error) || results.failed.length === 0) throw error;
    }
    const done = plural(documents.length - results.failed.length, 'document');
    const summary = `${done} typed by Typst ${identity.version}: ${describeCounts(results.counts)}`;
    const inputs = documents.map(({ file }) => ({ file, relative: file }));
    return summarize(inputs, results.failed, flags.quiet ? undefined : summary);
  });
}
