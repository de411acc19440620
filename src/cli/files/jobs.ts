// Turns the arguments into files to read, each with the one place that it is written to.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { formatOfName, type Format } from '../../io/format.js';
import { FileError, UsageError, warn } from '../terminal/messages.js';
import { isConfiguration, passedOverNotice } from './configuration.js';
import type { OutputFlags } from './flags.js';
import { requirePipedInput, standardInput } from './source.js';

export interface Input {
  file: string;
  /** Its path below the folder that it was found in, or else its own name. */
  relative: string;
  /** Set for a folder that gave no files. */
  error?: Error;
}

export interface Job extends Input {
  /** Absent for standard output. */
  target?: string;
}

/** One name for a file however it is reached, and even if it is yet to be written. */
function identityOf(file: string): string {
  const real = (path: string): string => {
    try {
      return realpathSync(path);
    } catch {
      return dirname(path) === path ? path : join(real(dirname(path)), basename(path));
    }
  };
  return process.platform === 'linux' ? real(resolve(file)) : real(resolve(file)).toLowerCase();
}

function isFolder(file: string): boolean {
  try {
    return file !== standardInput && statSync(file).isDirectory();
  } catch {
    // Reading it will tell why.
    return false;
  }
}

function* filesIn(root: string, relative: string, skipped: ReadonlySet<string>): Generator<Input> {
  const folder = join(root, relative);
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((one, other) =>
      one.name < other.name ? -1 : 1,
    );
  } catch (error) {
    return yield { file: folder, relative, error: new FileError('read', folder, error) };
  }
  for (const entry of entries) {
    const file = join(folder, entry.name);
    if (
      entry.name.startsWith('.') ||
      entry.name === 'node_modules' ||
      (skipped.size > 0 && skipped.has(identityOf(file)))
    )
      continue;
    if (entry.isDirectory()) yield* filesIn(root, join(relative, entry.name), skipped);
    else if (formatOfName(entry.name) && (entry.isFile() || (entry.isSymbolicLink() && !isFolder(file))))
      yield { file, relative: join(relative, entry.name) };
  }
}

/** The files that the arguments name. A folder gives its JSON and YAML files, without those in `notInputs`. */
export function inputsOf(args: readonly string[], notInputs: readonly (string | undefined)[]): Input[] {
  if (args.length === 0) requirePipedInput('an export');
  const skipped = new Set(notInputs.filter((file) => file !== undefined).map(identityOf));
  return (args.length === 0 ? [standardInput] : args).flatMap((file) => {
    if (!isFolder(file)) return [{ file, relative: basename(file) }];
    const found = [...filesIn(file, '', skipped)];
    return found.length > 0
      ? found
      : [
          {
            file,
            relative: '',
            error: new FileError('read', file, new Error('the folder holds no JSON or YAML file')),
          },
        ];
  });
}

function withExtension(file: string, format: Format | undefined): string {
  const current = formatOfName(file);
  if (!format || format === current) return file;
  return `${current ? file.slice(0, -extname(file).length) : file}.${format}`;
}

/** Drops a file that is named twice, and refuses to write one file over another's input or output. */
function withoutClashes(jobs: readonly (Job & { target: string })[]): Job[] {
  const sources = jobs.map(({ file }) => identityOf(file));
  const readers = new Map(jobs.map(({ file }, index) => [sources[index], file]));
  const writers = new Map<string, Job>();
  return jobs.filter((job, index) => {
    if (job.error) return true;
    const [source, target] = [sources[index], identityOf(job.target)];
    const rival = writers.get(target);
    if (rival && identityOf(rival.file) === source) return false;
    if (rival)
      throw new UsageError(
        `${rival.file} and ${job.file} would both be written to ${job.target}`,
        'pass the folder that holds both, or convert them in separate runs',
      );
    if (target !== source && readers.has(target))
      throw new UsageError(`${job.file} would be written over the input ${readers.get(target)}`);
    writers.set(target, job);
    return true;
  });
}

/** Other tools could no longer read their files, so one is replaced only if it is named. */
function withoutConfiguration(inputs: readonly Input[], args: readonly string[]): Input[] {
  const named = new Set(args.filter(isConfiguration).map(identityOf));
  const passed = new Set(
    inputs.filter(({ file, error }) => !error && isConfiguration(file) && !named.has(identityOf(file))),
  );
  if (passed.size > 0) warn(passedOverNotice([...passed].map(({ file }) => file)));
  return inputs.filter((input) => !passed.has(input));
}

function pairedWithTargets(
  args: readonly string[],
  { output, outDir, inPlace, to }: OutputFlags,
  hintsFile?: string,
): Job[] {
  if (outDir === undefined && !inPlace) {
    if (args.length > 1 || args.some(isFolder))
      throw new UsageError(
        `expected --out-dir ${output === undefined ? 'or --in-place' : 'in place of -o'} for a folder or several files`,
      );
    return inputsOf(args, []).map((input) => ({ ...input, target: output === '-' ? undefined : output }));
  }
  if (args.length === 0 || args.includes(standardInput))
    throw new UsageError(
      `expected files for ${inPlace ? '--in-place' : '--out-dir'}, found standard input`,
      'to write one file, pass -o FILE',
    );
  const inputs = inputsOf(args, [outDir, hintsFile]);
  return withoutClashes(
    (inPlace ? withoutConfiguration(inputs, args) : inputs).map((input) => ({
      ...input,
      target: outDir === undefined ? input.file : join(outDir, withExtension(input.relative, to)),
    })),
  );
}

export function jobsOf(args: readonly string[], flags: OutputFlags, hintsFile?: string): Job[] {
  const jobs = pairedWithTargets(args, flags, hintsFile);
  const hints = hintsFile === undefined || hintsFile === standardInput ? undefined : identityOf(hintsFile);
  if (hints !== undefined && jobs.some(({ target }) => target !== undefined && identityOf(target) === hints))
    throw new UsageError(`the output would be written over the hints file ${hintsFile}`);
  return jobs;
}
