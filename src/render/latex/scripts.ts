// Attachments as LaTeX.
import { itemsOf, scriptSize, type Formula, type Node } from '../../content/formula/tree.js';
import type { Writer } from './writer.js';

const argument = (text: string): string => (/^[A-Za-z\d*]$/.test(text) ? text : `{${text}}`);

/** `_1^2`, `'_1`, and `_1'^2`, since a power must follow its primes. */
function pair(
  below: Formula | undefined,
  above: Formula | undefined,
  write: (node: Formula) => string,
): string {
  const lower = below ? `_${argument(write(below))}` : '';
  if (!above) return lower;
  const [first, ...items] = itemsOf(above);
  if (first?.kind !== 'primes' || first.count === 0) return `${lower}^${argument(write(above))}`;
  const primes = "'".repeat(first.count);
  return items.length === 0
    ? primes + lower
    : `${lower}${primes}^${argument(write({ ...above, kind: 'row', items }))}`;
}

/** Whether scripts after this LaTeX belong to all of it. */
function takesScripts(base: Formula, text: string): boolean {
  if (text === '' || text.includes('{}^')) return false;
  if (base.kind === 'fenced') return base.close !== undefined;
  return (
    !/^(row|scripts|spanned|slashed|primes|gap|space)$/.test(base.kind) ||
    (/^\\(ov|und)erline/.test(text) && base.kind === 'spanned')
  );
}

const arrows = new Map([
  ['→', 'xrightarrow'],
  ['⟶', 'xrightarrow'],
  ['←', 'xleftarrow'],
  ['⟵', 'xleftarrow'],
]);

export function scripts({ base, placed, size }: Node<'scripts'>, writer: Writer): string {
  const { t, b, tl, tr, bl, br } = placed;
  const write = (node: Formula): string => writer.part(node, scriptSize(size));
  const stem = writer.part(base);
  const isOperator =
    base.class === 'large' && base.size === size && /^\\(?!text)/.test(stem) && !('base' in base);
  // Where LaTeX puts an operator's scripts by itself.
  const hasLimits =
    isOperator &&
    size === 'display' &&
    !/^\\(i+nt|oint|operatorname\{)|nolimits$/.test(stem) &&
    (base.kind !== 'text' || base.limits !== 'never');
  const [left, right] = [pair(bl, tl, write), pair(br, tr, write)];
  const limits = t ?? b;
  if (limits && isOperator && left + right === '' && (hasLimits || !/^\\operatorname|nolimits$/.test(stem))) {
    const [below, above] = [b && `_${argument(write(b))}`, t && `^${argument(write(t))}`];
    return `${stem}${hasLimits ? '' : '\\limits'}${below ?? ''}${above ?? ''}`;
  }
  const core = right === '' || takesScripts(base, stem) ? stem : `{${stem}}`;
  const sided = `${left && `{}${left}`}${core}${hasLimits && right ? '\\nolimits' : ''}${right}`;
  if (!limits) return sided;
  const arrow = base.kind === 'glyph' && base.stretch && sided === stem && arrows.get(base.text);
  if (arrow) return `\\${arrow}${b ? `[{${write(b)}}]` : ''}{${t ? write(t) : ''}}`;
  const under = b ? `\\underset{${write(b)}}{${sided}}` : sided;
  return t ? `\\overset{${write(t)}}{${under}}` : under;
}
