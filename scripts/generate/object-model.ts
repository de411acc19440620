// The files that are generated from the element table.
import { contentTypes } from './object-model/content-types.js';
import { manualPage } from './object-model/manual-page.js';

/** The text of each file, by its path in the repository. */
export function objectModelFiles(): Record<string, string> {
  return { 'src/model/content.generated.ts': contentTypes(), 'docs/object-model.md': manualPage() };
}
