// The documents that a list of files and folders stands for.
import { readdirSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { CompilerError } from './errors.js';
import { causeOf } from './system-error.js';

export interface Document {
  /** The path as it was given, or that of its folder and the rest. */
  file: string;
  /** Set for a folder that gave no documents. */
  error?: CompilerError;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Typst will tell why.
    return false;
  }
}

function* documentsIn(folder: string): Generator<Document> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const reason = `cannot read the folder: ${causeOf(error)}`;
    return yield { file: folder, error: new CompilerError('failed', reason) };
  }
  for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const file = `${folder}${folder.endsWith('/') || folder.endsWith(sep) ? '' : '/'}${entry.name}`;
    if (entry.isDirectory()) yield* documentsIn(file);
    else if (file.endsWith('.typ') && (entry.isFile() || (entry.isSymbolicLink() && !isFolder(file))))
      yield { file };
  }
}

/** A folder gives its `.typ` files at any depth, by name, without hidden ones. A path that repeats counts once. */
export function documentsOf(paths: Iterable<string>): Document[] {
  const documents = [...paths].flatMap((file) => {
    if (!isFolder(file)) return { file };
    const found = [...documentsIn(file)];
    return found.length > 0
      ? found
      : { file, error: new CompilerError('failed', 'the folder holds no .typ file') };
  });
  return [...new Map(documents.map((document) => [document.file, document])).values()];
}

/** A path that Typst cannot take for standard input. */
export const asFile = (path: string): string => (path === '-' ? './-' : path);
