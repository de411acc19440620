// What `render`, `query` and `eval` share: the flags that turn content into strings, and one run with them.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { isElementName } from '../../grammar/names.js';
import { Run } from '../content/rendering.js';
import type { Notice } from '../io/input-error.js';
import { RenderOperation } from '../render/render-operation.js';
import {
  contentFormats,
  mathFormats,
  writerOf,
  type ContentFormat,
  type WriterOptions,
} from '../render/writers.js';
import { ContentLosses } from '../report/content-losses.js';
import { namesNewer } from '../values/options.js';
import { lostOption } from './options.js';
import { UsageError, warn } from './terminal/messages.js';

export interface RenderFlags extends WriterOptions {
  content?: ContentFormat;
  raw?: boolean;
  keep?: string[];
  values?: 'tagged' | 'text';
}

function namesIn(list: string, earlier: string[] = []): string[] {
  const names = list.split(',').map((name) => name.trim());
  const wrong = names.find((name) => !/^[a-z][a-z\d-]*$/.test(name));
  if (wrong === undefined) return [...earlier, ...names];
  throw new InvalidArgumentError(`expected names as in \`func\`, such as heading,equation, found "${wrong}"`);
}

export const withRenderFlags = (command: Command): Command =>
  command
    .addOption(
      new Option('--content <format>', 'what content becomes (default: text)').choices(contentFormats),
    )
    .addOption(
      new Option(
        '--math <format>',
        'what formulas become (default: typst in Markdown, mathml in HTML)',
      ).choices(mathFormats),
    )
    .option(
      '--keep <names>',
      'elements that stay objects, with strings in their fields: heading,figure',
      namesIn,
    )
    .addOption(
      new Option(
        '--values <form>',
        'text flattens dates, labels, colours and the like (default: tagged)',
      ).choices(['tagged', 'text']),
    )
    .addOption(
      new Option('--raw', 'write only the strings for content, each ended by a line break').conflicts([
        'to',
        'pretty',
        'compact',
        'outDir',
      ]),
    )
    .option('--inline', 'in HTML, leave a single line without a paragraph around it')
    .addOption(lostOption());

/** Whether `query` or `eval` is to render. Each of these flags implies `--content text`. */
export const wantsRendering = ({ content, math, keep, values, raw, inline, lost }: RenderFlags): boolean =>
  [content, math, keep, raw, inline, lost].some((flag) => flag !== undefined) || values === 'text';

/** The rendering of one file or document. */
export interface InputRendering {
  operation: RenderOperation;
  /** Under `--raw`, gives what to write in place of each chunk of the operation's output. */
  instead?(): Buffer;
  /** A warning for each kind of loss, once the operation is over. */
  notices(): Notice[];
}

export interface RenderRun {
  start(): InputRendering;
  /** What the summary should add, if anything. */
  advice(): string | undefined;
}

/** A `compiler` has told content from dictionaries, and has resolved it. */
export async function renderRunOf(flags: RenderFlags, source: 'file' | 'compiler'): Promise<RenderRun> {
  const { content = 'text', math, keep = [] } = flags;
  if (math && content !== 'markdown' && content !== 'html')
    throw new UsageError('expected --content markdown or html beside --math');
  for (const name of keep.filter((name) => !isElementName(name)))
    warn({ reason: `--keep names "${name}", which is no element that typst-repr knows` });
  const plan = {
    write: await writerOf(content, flags),
    run: new Run(),
    // A `metadata` shows nothing, so only source can say what it holds.
    keep: new Set(content === 'typst' ? keep : [...keep, 'metadata']),
    flattensValues: flags.values === 'text',
    takesAnyFunc: source === 'compiler' || namesNewer(flags),
  };
  return {
    start() {
      const losses = new ContentLosses();
      const lines: string[] = [];
      const onString = flags.raw ? (text: string) => void lines.push(`${text}\n`) : undefined;
      return {
        operation: new RenderOperation({
          ...plan,
          onLost: losses.add,
          onString,
        }),
        instead: onString && (() => Buffer.from(lines.splice(0).join(''))),
        notices: () => losses.notices(source === 'compiler'),
      };
    },
    advice: () =>
      content === 'markdown' && !math && plan.run.hasFormulas
        ? 'formulas are Typst source; --math latex writes them for GitHub, Anki or Obsidian'
        : undefined,
  };
}
