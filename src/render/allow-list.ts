// What content may bring into a page: the tags and attributes of `html.elem`, and the schemes of links.
import type { Element, Properties } from 'hast';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { h } from 'hastscript';
import { tag } from './nodes.js';

const webSchemes = ['http', 'https'];

// prettier-ignore
const schema: Schema = {
  tagNames: [
    'a', 'abbr', 'address', 'article', 'aside', 'b', 'bdi', 'bdo', 'blockquote', 'br', 'caption', 'cite', 'code', 'dd',
    'del', 'details', 'dfn', 'div', 'dl', 'dt', 'em', 'figcaption', 'figure', 'footer', 'h1', 'h2', 'h3', 'h4', 'h5',
    'h6', 'header', 'hr', 'i', 'img', 'ins', 'kbd', 'li', 'mark', 'nav', 'ol', 'p', 'pre', 'q', 'rp', 'rt', 'ruby', 's',
    'samp', 'section', 'small', 'span', 'strong', 'sub', 'summary', 'sup', 'table', 'tbody', 'td', 'tfoot', 'th',
    'thead', 'time', 'tr', 'u', 'ul', 'var', 'wbr',
  ],
  attributes: {
    '*': ['ariaHidden', 'ariaLabel', 'className', 'dir', 'id', 'lang', 'role', 'title'],
    a: ['href'], blockquote: ['cite'], details: ['open'], img: ['alt', 'height', 'src', 'width'], li: ['value'],
    ol: ['reversed', 'start'], q: ['cite'], td: ['colSpan', 'rowSpan'], th: ['colSpan', 'rowSpan', 'scope'],
    time: ['dateTime'],
  },
  protocols: { cite: webSchemes, href: [...webSchemes, 'mailto', 'tel'], src: webSchemes },
  ancestors: {},
  clobber: [],
};

/** As a browser reads it: without tabs and new lines, and with its scheme in small letters. */
const normalUrl = (url: string): string =>
  url.replace(/[\t\n\r]/g, '').replace(/^[a-z]+:/i, (scheme) => scheme.toLowerCase());

/** An empty element with those attributes that are allowed, or `undefined` if its tag is not. */
export function allowed(name: string, attributes: Record<string, unknown>): Element | undefined {
  if (!schema.tagNames!.includes(name)) return undefined;
  const properties: Properties = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value !== 'string' || !/^[a-z][a-z-]*$/i.test(key)) continue;
    // One at a time, since `h` takes an object with a `type` and a `value` for a child.
    const attribute = { [key]: /^(cite|href|src)$/i.test(key) ? normalUrl(value) : value };
    if (key !== 'type') Object.assign(properties, h(name, attribute).properties);
  }
  return sanitize(tag(name, [], properties), schema) as Element;
}

/** A path or a label as part of an address, in which `#`, `?` and `%` would mean something else. */
export const encoded = (name: string): string =>
  name.replace(/["#%<>?[\\\]^`{|}\s\p{Cc}]/gu, encodeURIComponent);
