// Styled content as code: `text(fill: red)[a]`, `upper[a]`, or a block with set rules.
import { code } from './code.js';
import { block } from './markup.js';
import { parenthesized } from './syntax.js';
import { contentOf, dataOf, type Element, type Target } from './term.js';

/** The settings that no set rule can give, and the function that gives each. `element` is a `styled`. */
export function styleFunctions(element: Element): string[] {
  const [italic, variant, size, casing] = ['math.italic', 'math.variant', 'math.size', 'text.case'].map(
    (name) => dataOf(element, name),
  );
  const named = (word: unknown, choices: RegExp): string | false =>
    choices.test(String(word)) && String(word);
  const math = [
    named(variant, /^(serif|sans|cal|scr|frak|mono|bb)$/),
    typeof italic === 'boolean' && (italic ? 'italic' : 'upright'),
    dataOf(element, 'math.bold') === true && 'bold',
    named(size, /^(display|inline|script|sscript)$/),
  ];
  return [...math.map((name) => name && `math.${name}`), named(casing, /^(upper|lower)$/)].filter(
    (name) => name !== false,
  );
}

export function styledCode(element: Element, target: Target): string {
  const rules = new Map<string, string[]>();
  for (const [name, term] of element.fields) {
    const [, func, field] = /^(?!text\.case$|math\.\w+$)(.+)\.(.+)$/.exec(name) ?? [];
    if (func) rules.set(func, [...(rules.get(func) ?? []), `${field}: ${code(term, target, true)}`]);
  }
  const apply = (inner: string, func: string, args: string[] = []): string =>
    inner.startsWith('[')
      ? func + (args.length > 0 ? parenthesized(args) : '') + inner
      : func + parenthesized([...args, inner]);
  let written = styleFunctions(element).reduce(
    (inner, func) => apply(inner, func),
    block(contentOf(element, 'child')!, target),
  );
  if (rules.has('text')) written = apply(written, 'text', rules.get('text'));
  rules.delete('text');
  const lines = [...rules].map(([func, args]) => `set ${func}${parenthesized(args)}`);
  return lines.length > 0 ? `{ ${[...lines, written].join('; ')} }` : written;
}
