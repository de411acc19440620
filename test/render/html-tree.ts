// HTML as a browser reads it.
import { parseFragment } from 'parse5';

export const nodesOf = (html) => parseFragment(html).childNodes;

/** Every node but the texts, so comments too. */
export const elementsIn = (nodes) =>
  nodes.flatMap((node) => (node.nodeName === '#text' ? [] : [node, ...elementsIn(node.childNodes ?? [])]));

export const textIn = (nodes) => nodes.map((node) => node.value ?? textIn(node.childNodes ?? [])).join('');

const meaningful = /^(colspan|rowspan|start|value|data-lang|display|role|aria-level|cite)$/;

/** Tags, text, and the attributes that carry meaning. A `span` with a colour is Typst's highlighting of code. */
export function outlineOf(
  nodes,
  keeps = ({ name, value }) => meaningful.test(name) || (name === 'href' && value[0] !== '#'),
) {
  return nodes
    .map((node) => {
      if (!node.tagName) return node.value;
      const inner = outlineOf(node.childNodes, keeps);
      if (node.attrs.some(({ value }) => value.startsWith('color:'))) return inner;
      const attributes = node.attrs.filter(keeps).map(({ name, value }) => ` ${name}=${value}`);
      return `<${node.tagName}${attributes.sort().join('')}>${inner}</>`;
    })
    .join('');
}

const inlineTags = /^(a|code|em|mark|s|span|strong|su[bp]|m(?!ath).*)$/;

/** The text that a reader sees, with the kinds of its lists. A formula has only its characters. */
export function visibleText(nodes) {
  const read = (node) => {
    const { tagName, childNodes = [], attrs = [] } = node;
    if (!tagName) return node.value ?? '';
    // Typst's own HTML has no numbers for equations.
    if (attrs.some(({ value }) => value === 'equation-number')) return '';
    const text = childNodes.map(read).join('');
    if (tagName === 'math') return ` ${text.replace(/[\s\u2061-\u2064]/g, '')} `;
    if (/^[dou]l$/.test(tagName)) return ` <${tagName}> ${text} </${tagName}> `;
    return inlineTags.test(tagName) ? text : ` ${text} `;
  };
  return nodes
    .map(read)
    .join('')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}
