// Links, references, citations and footnotes.
import type { Element as HtmlElement } from 'hast';
import { isRecord } from '../../base/plain-data.js';
import { labelOf, listOf } from '../../content/element.js';
import { Quoter } from '../../content/quotes.js';
import { readElement } from '../../content/reader.js';
import { allowed, encoded } from '../allow-list.js';
import { arrange, attached, type Part } from '../flow.js';
import { tag, type HtmlNode } from '../nodes.js';
import { plainFace, type Handler, type Renderer } from '../renderer.js';

declare module 'hast' {
  interface ElementData {
    /** On a reference until `settleReferences` has seen it. */
    reference?: { label: string; mayBeCitation: boolean };
  }
}

export const isLabel = (field: unknown): boolean => isRecord(field) && field.type === 'label';

const linkTo = (label: string, children: HtmlNode[]): HtmlElement =>
  tag('a', children, { href: `#${encoded(label)}` });

export const link: Handler = ({ fields: { dest, body } }, renderer) => {
  const children = renderer.inline(body);
  return isLabel(dest)
    ? linkTo(labelOf(dest) ?? '', children)
    : { ...allowed('a', { href: dest })!, children };
};

/** What a label stands for is known only at the end, since it can come after the reference. */
function settleReferences(nodes: HtmlNode[], renderer: Renderer): HtmlNode[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return node;
    const children = settleReferences(node.children, renderer);
    if (!node.data?.reference) return { ...node, children };
    const { label, mayBeCitation } = node.data.reference;
    const { id } = node.properties;
    const mark = renderer.footnotes.again(label);
    if (mark) return id ? tag('span', [mark], { id }) : mark;
    if (!mayBeCitation || renderer.labels.has(label)) return tag('a', children, node.properties);
    return id ? tag('span', children, { id }) : children;
  });
}

function reference(label: string, shown: unknown, mayBeCitation: boolean, renderer: Renderer): Part[] {
  const mark = renderer.footnotes.again(label);
  if (mark) return [attached, mark];
  renderer.finishers.add(settleReferences);
  return [{ ...linkTo(label, renderer.inline(shown)), data: { reference: { label, mayBeCitation } } }];
}

/** Without its text, the target's name stands for the number. */
export const ref: Handler = ({ fields: { target, supplement }, resolved: { text, kind } }, renderer) => {
  const label = labelOf(target) ?? '';
  if (kind === 'cite' && text !== undefined) return renderer.parts(text);
  if (text !== undefined) return reference(label, text, /^[[(]/.test(text), renderer);
  const hasSupplement = readElement(supplement) !== undefined;
  return reference(
    label,
    hasSupplement ? [supplement, '\u00a0', label] : label,
    hasSupplement || kind === 'cite',
    renderer,
  );
};

export const cite: Handler = ({ fields: { key, keys, supplement, form }, resolved: { text } }, renderer) => {
  if (text !== undefined || form === null) return renderer.parts(text);
  const names = listOf(labelOf(key) ?? keys).join(', ');
  return renderer.parts(['[', names, readElement(supplement) ? [', ', supplement] : [], ']']);
};

export const footnote: Handler = (element, renderer) => {
  const { body } = element.fields;
  if (isLabel(body)) {
    const [label = '', { number }] = [labelOf(body), element.resolved];
    const shown = number === undefined ? label : { func: 'super', body: number };
    return [attached, ...reference(label, shown, false, renderer)];
  }
  // Typst sets a note apart from the case, the face and the quotation around its mark.
  const { quoter, face, quotations, rendering } = renderer;
  const hasCase = rendering.settings['text.case'] !== undefined;
  const note = hasCase
    ? { func: 'styled', child: body, resolved: { set: { 'text.case': undefined } } }
    : body;
  Object.assign(renderer, { quoter: new Quoter(), face: plainFace, quotations: 0 });
  const mark = renderer.footnotes.add(element, (backlink) =>
    arrange([backlink, ...renderer.parts(note)], 'block'),
  );
  Object.assign(renderer, { quoter, face, quotations });
  return [attached, mark];
};
