import { addFiles, compilerOf, targets } from '../compilers.mjs';

/**
 * Calls `use` once for each export target, with a function from a source and a selector to the values of the
 * selected metadata. Joins the lists that it returns.
 */
export async function withProject(release, files, use) {
  addFiles(files);
  const compile = await compilerOf(release);
  return (release === '0.15' ? Object.values(targets) : [targets.paged]).flatMap((target) =>
    use((source, selector) => JSON.parse(compile(source, selector, 'value', target))),
  );
}
