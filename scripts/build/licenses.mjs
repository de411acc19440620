import { readdirSync, readFileSync } from 'node:fs';

export const licenseNote = '// Holds third-party code. Its licences are in THIRD-PARTY-LICENSES.txt.';

/** The licences of the packages that went into these esbuild results. */
export function licensesOf(results) {
  const files = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return notices.join('\n\n');
}
