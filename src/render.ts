// `typst-repr/render`: content as HTML and Markdown. It imports nothing from Node.
export { toHast, toHtml, type RenderOptions } from './render/html.js';
export { toMarkdown } from './render/markdown.js';
