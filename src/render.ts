// `typst-repr/render`: content as HTML and Markdown, and formulas as LaTeX. It imports nothing from Node.
export { toHast, toHtml, type RenderOptions } from './render/html.js';
export { toLatex, type LatexOptions } from './render/latex/to-latex.js';
export { toMarkdown } from './render/markdown.js';
export type { MathFormat } from './render/math.js';
