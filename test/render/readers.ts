// The programs that read our Markdown. Each lets everything through, as the most trusting reader would.
import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';

const trusting = () => Object.assign(new MarkdownIt({ html: true }), { validateLink: () => true });
const [plain, withFootnotes] = [trusting(), trusting().use(footnotes)];

/** A formula becomes an empty `math` element, with its source in `alttext`. */
const formula = (display) =>
  function (token) {
    this.resume();
    const source = this.sliceSerialize(token).replace(/^\$+\s*|[\s>]*\$+$/g, '');
    this.tag(`<math display="${display}" alttext="${this.encode(source)}"></math>`);
  };
function buffer() {
  this.buffer();
}
const mathHtml = {
  enter: { mathText: buffer, mathFlow: buffer },
  exit: { mathText: formula('inline'), mathFlow: formula('block') },
};

// GitHub's filter of tags would hide a script that got through.
const unfiltered = gfmHtml();
delete unfiltered.exit.htmlFlowData;
delete unfiltered.exit.htmlTextData;

export const readers = {
  micromark: (markdown) =>
    micromark(markdown, {
      allowDangerousHtml: true,
      allowDangerousProtocol: true,
      extensions: [gfm(), math()],
      htmlExtensions: [unfiltered, mathHtml],
    }),
  'markdown-it': (markdown) => withFootnotes.render(markdown),
  'markdown-it without footnotes': (markdown) => plain.render(markdown),
};
