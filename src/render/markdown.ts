// GitHub's Markdown, made from the HTML. The libraries do the escaping.
import type { Element as HtmlElement } from 'hast';
import { defaultHandlers, toMdast, type Handle, type State } from 'hast-util-to-mdast';
import type { BlockContent, List, ListItem, Nodes, PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { mathToMarkdown } from 'mdast-util-math';
import { toMarkdown as serialize, type Options } from 'mdast-util-to-markdown';
import type { Steps } from '../base/path.js';
import type { Renderable } from '../content/element.js';
import { htmlRules } from './elements.js';
import { hastOf, optionsFor, type RenderOptions } from './html.js';
import { mathInMarkdown } from './markdown-math.js';
import { isTag, tag, textIn, textNode, type HtmlNode } from './nodes.js';
import type { Rule, Rules } from './renderer.js';

const equation: Rule = (element, renderer) => {
  const source = mathInMarkdown(element);
  const display = element.block === true ? 'block' : undefined;
  // A space beside an element without text would be dropped.
  return source === '' ? [] : { ...tag('math', [renderer.text('x')], { display }), data: { source } };
};

const raw: Rule = (element, renderer) => {
  const node = htmlRules.raw!(element, renderer) as HtmlElement;
  const source = textIn(node);
  return {
    ...node,
    ...(node.tagName === 'code' && source !== '' && { children: [textNode('x')] }),
    data: { source },
  };
};

const rules: Rules = new Map(Object.entries({ ...htmlRules, equation, raw }));

const lineBreak: PhrasingContent = { type: 'html', value: '<br>' };

/** Blocks as one line, for the places where Markdown takes nothing else: a cell, a heading, a link, emphasis. */
function oneLine(nodes: readonly RootContent[], isInCell = false): PhrasingContent[] {
  const isBlock = (node?: RootContent): boolean =>
    /^(blockquote|code|heading|list|listItem|math|paragraph|table|tableRow|tableCell|thematicBreak)$/.test(
      node?.type ?? '',
    );
  return nodes.flatMap((node, index) => {
    const gap = index > 0 && (isBlock(node) || isBlock(nodes[index - 1])) ? [lineBreak] : [];
    return [...gap, ...phrasingOf(node, isInCell, isBlock(node))];
  });
}

function phrasingOf(node: RootContent, isInCell: boolean, isBlock: boolean): PhrasingContent[] {
  if (node.type === 'break') return [isInCell ? lineBreak : node];
  if (node.type === 'math' || node.type === 'inlineMath')
    return [{ type: 'inlineMath', value: isInCell ? node.value.replace(/\\?\|/g, '\\|') : node.value }];
  if (node.type === 'code' || node.type === 'inlineCode') {
    // Readers disagree on whether `\\|` ends a cell.
    const type = isInCell && node.value.includes('\\|') ? 'text' : 'inlineCode';
    return node.value === '' ? [] : [{ type, value: node.value.replace(/[\r\n]/g, ' ') }];
  }
  if (!('children' in node)) return isBlock ? [] : [node as PhrasingContent];
  const children = oneLine(node.children, isInCell);
  return isBlock ? children : [{ ...node, children } as PhrasingContent];
}

const inOneLine =
  (handle: Handle, isInCell = false): Handle =>
  (state, node, parent) => {
    const result = handle(state, node, parent) as Extract<Nodes, { children: unknown }>;
    return { ...result, children: oneLine(result.children, isInCell) } as Nodes;
  };

const unwrap: Handle = (state, node) => state.all(node);

/** Where a reader does not take a link for one, its address is text, and must be harmless as that. */
const harmlessUrl = (url: string): string => url.replace(/[<>`[\]\\|\s]/g, encodeURIComponent);

/** A link cannot hold another. */
const unlinked = (nodes: PhrasingContent[]): PhrasingContent[] =>
  nodes.flatMap((node) => {
    if (!('children' in node)) return node;
    return node.type === 'link' ? unlinked(node.children) : { ...node, children: unlinked(node.children) };
  });

const link: Handle = (state, node) => {
  const { href } = node.properties;
  if (!href) return state.all(node);
  return { type: 'link', url: harmlessUrl(String(href)), children: unlinked(oneLine(state.all(node))) };
};

const image: Handle = (_, { properties: { src, alt = '' } }) =>
  src ? { type: 'image', url: harmlessUrl(String(src)), alt: String(alt).replace(/\s+/g, ' ') } : [];

const heading = inOneLine(defaultHandlers.h6, true);

/** Markdown has no sub- or superscripts, but GitHub takes these two tags. */
const script: Handle = (state, node) => {
  const { role } = node.properties;
  if (role === 'doc-backlink') return [];
  if (role === 'doc-noteref' && /^\d+$/.test(textIn(node)))
    return { type: 'footnoteReference', identifier: textIn(node) };
  // Without `hName`, a tag would count as a block.
  const html = (value: string): PhrasingContent => ({
    type: 'html',
    value,
    data: { hName: node.tagName } as never,
  });
  return [html(`<${node.tagName}>`), ...oneLine(state.all(node)), html(`</${node.tagName}>`)];
};

const code: Handle = (_, node) => {
  const value = node.data?.source ?? textIn(node);
  if (node.tagName !== 'pre') return { type: 'inlineCode', value: value.replace(/[\r\n]/g, ' ') };
  const lang = isTag(node.children[0], 'code') ? node.children[0].properties.dataLang : undefined;
  return { type: 'code', lang: typeof lang === 'string' ? lang : undefined, value };
};

/** Only a plain sublist can follow a paragraph without a blank line. */
function listItemOf(children: RootContent[]): ListItem {
  const follows = (node: RootContent): boolean =>
    node.type === 'list' && (node.start ?? 1) === 1 && Boolean(node.children[0]?.children.length);
  return {
    type: 'listItem',
    spread: !children.slice(1).every(follows),
    children: children as BlockContent[],
  };
}

const list: Handle = (state, node) => {
  const result = defaultHandlers.ul(state, node) as List;
  const first = isTag(node.children[0], 'li') ? node.children[0].properties.value : undefined;
  const start = result.ordered
    ? Math.min(Math.abs(Math.trunc(Number(first ?? result.start))) || 0, 1e8)
    : null;
  return { ...result, start, spread: node.data?.isLoose === true };
};

/** Markdown has no list of terms: `- **Term**: its description`. */
const terms: Handle = (state, node) => {
  const items: RootContent[][] = [];
  let term: PhrasingContent[] = [];
  for (const child of [...node.children, tag('dd')]) {
    const nodes = child.type === 'element' ? state.all(child) : [child as RootContent];
    if (isTag(child, 'dt'))
      term.push({ type: 'strong', children: oneLine(nodes) }, { type: 'text', value: ': ' });
    else {
      const [first, ...rest] = state.toFlow(nodes);
      const isText = first?.type === 'paragraph';
      const blocks = isText ? [...term, ...first.children] : term;
      items.push([...state.toFlow(blocks), ...(isText || !first ? rest : [first, ...rest])]);
      term = [];
    }
  }
  const children = items.filter((item) => item.length > 0).map(listItemOf);
  return { type: 'list', spread: node.data?.isLoose === true, children };
};

/** To a reader without footnotes, `[^1]: javascript:x` defines a link. An invisible joiner makes it a relative one. */
function noteOf(state: State, note: HtmlNode): BlockContent[] {
  const nodes = note.type === 'element' ? state.toFlow(state.all(note)) : [];
  const [first] = nodes;
  if (
    first?.type === 'paragraph' &&
    /^\s*(?!https?:)[^\s:]+:(\S|\s*$)/.test(textIn(note).replace(/^\d+/, ''))
  )
    first.children.unshift({ type: 'text', value: '\u2060' });
  return nodes as BlockContent[];
}

const section: Handle = (state, node) =>
  node.properties.role === 'doc-endnotes' && isTag(node.children[0], 'ol')
    ? node.children[0].children.map((note, index) => ({
        type: 'footnoteDefinition',
        identifier: String(index + 1),
        children: noteOf(state, note),
      }))
    : defaultHandlers.section(state, node);

const each = (
  names: string,
  handle: (name: keyof typeof defaultHandlers) => Handle,
): Record<string, Handle> =>
  Object.fromEntries(names.split(' ').map((name) => [name, handle(name as never)]));

const handlers: Record<string, Handle> = {
  ...each('b strong em i s del', (name) => inOneLine(defaultHandlers[name])),
  ...each('h1 h2 h3 h4 h5 h6 td th', (name) => inOneLine(defaultHandlers[name], true)),
  ...each('pre code kbd samp var', () => code),
  ...each('mark u caption', () => unwrap),
  ...each('p summary', () => defaultHandlers.div),
  sub: script,
  sup: script,
  ul: list,
  ol: list,
  dl: terms,
  section,
  li: (state, node) => listItemOf(state.toFlow(state.all(node))),
  a: link,
  img: image,
  div: (state, node, parent) =>
    node.properties.role === 'heading'
      ? heading(state, { ...node, tagName: 'h6' }, parent)
      : defaultHandlers.div(state, node),
  // A table in a cell keeps the text of its own cells.
  table: (state, node) => (state.inTable ? state.all(node) : defaultHandlers.table(state, node)),
  math: (_, { data, properties }) =>
    data?.source === undefined
      ? []
      : { type: properties.display ? 'math' : 'inlineMath', value: data.source },
};

const style: Options = { bullet: '-', rule: '-', extensions: [gfmToMarkdown(), mathToMarkdown()] };

/** The text for content that is known to be data, and stands at `steps`. */
export const markdownOf = (content: unknown, { elements }: RenderOptions, steps: Steps): string =>
  serialize(toMdast(hastOf(content, { elements }, steps, rules), { handlers }), style).replace(/\n$/, '');

/**
 * Content as GitHub's Markdown. Mathematics is Typst source between dollars.
 * @throws As `toHast` does.
 */
export const toMarkdown = (content: Renderable, options?: Omit<RenderOptions, 'inline'> | number): string =>
  markdownOf(content, optionsFor(content, options), []);
