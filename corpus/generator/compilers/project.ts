// The temporary Typst project in which every compiler runs.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The smallest files that sources such as `plugin("empty.wasm")` and `raw("a", theme: "plain.tmTheme")` accept. */
export const files: Readonly<Record<string, string>> = {
  'my file.typ': '',
  'a>b.typ': '',
  // This plugin exports a memory and no function.
  'empty.wasm': '\0asm\x01\0\0\0\x05\x03\x01\0\x01\x07\x0a\x01\x06memory\x02\0',
  'works.bib': '@book{work, title = {Title}, author = {Author}, year = {2000}}',
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  'plain.sublime-syntax': '%YAML 1.2\n---\nname: Plain\nscope: text.plain\ncontexts:\n  main: []\n',
  'plain.tmTheme':
    '<?xml version="1.0"?><plist version="1.0"><dict><key>settings</key>' +
    '<array><dict><key>settings</key><dict></dict></dict></array></dict></plist>',
  'plain.csl':
    '<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">' +
    '<info><title>Plain</title><id>plain</id></info>' +
    '<citation><layout><text variable="title"/></layout></citation>' +
    '<bibliography><layout><text variable="title"/></layout></bibliography></style>',
};

export const root = mkdtempSync(join(tmpdir(), 'typst-corpus-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));
for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
