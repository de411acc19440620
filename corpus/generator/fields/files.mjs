// The smallest files that fields such as `bibliography.style` and `raw.theme` accept.
export const files = {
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
