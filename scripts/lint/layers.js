// An ESLint rule: imports go down the list of folders, never up.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** From the top down. The order within a line counts too, which rules out a circle of folders. */
const layers = [
  ['src'],
  ['src/cli'],
  ['src/compiler', 'src/zod', 'src/render', 'src/source', 'src/codegen', 'src/fuzz', 'src/arbitraries'],
  ['src/report'],
  ['src/io', 'src/upgrade', 'src/content', 'src/convert'],
  ['src/values'],
  ['src/tagged', 'src/tree', 'src/model'],
  ['src/base'],
  ['grammar'],
].flat();

const root = fileURLToPath(new URL('../..', import.meta.url));

function folderOf(file) {
  const [top, ...rest] = relative(root, file).split(sep);
  return top === 'src' && rest.length > 1 ? `src/${rest[0]}` : top;
}

export const layersRule = {
  meta: {
    messages: {
      upward: '{{from}}/ cannot import {{to}}/, which stands above it.',
      unlisted: '{{folder}}/ has no place in scripts/lint/layers.js.',
    },
  },
  create(context) {
    const from = folderOf(context.filename);
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const to = folderOf(resolve(dirname(context.filename), source.value));
      const folder = [from, to].find((name) => !layers.includes(name));
      if (folder) context.report({ node: source, messageId: 'unlisted', data: { folder } });
      else if (layers.indexOf(to) < layers.indexOf(from))
        context.report({ node: source, messageId: 'upward', data: { from, to } });
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};
