// `dif` is a weak thin space and an upright `d`. No export tells that style, but nothing else has this shape.
import { isRecord } from '../../base/plain-data.js';
import { listOf } from '../element.js';
import { readElement, type Element, type Fields } from '../reader.js';
import { spaces } from './tree.js';

/** The name of a space that is this many em wide. An export rounds to hundredths. */
export const spaceNameOf = (em: number): keyof typeof spaces | undefined =>
  (Object.keys(spaces) as (keyof typeof spaces)[]).find(
    (name) => em === spaces[name] || em === Number(spaces[name].toFixed(2)),
  );

function unlabelled(part: unknown, func: RegExp): Element | undefined {
  const element = readElement(part);
  return element && func.test(element.data.func) && element.data.label === undefined ? element : undefined;
}

/** The name that made this sequence, if it is one of the two. */
export function differentialOf({ data }: Element): 'dif' | 'Dif' | undefined {
  const children = data.func === 'sequence' ? listOf(data.children) : [];
  if (children.length !== 2) return undefined;
  const { amount, weak }: Partial<Fields> = unlabelled(children[0], /^h$/)?.data ?? {};
  if (weak !== true || !isRecord(amount) || amount.pt || amount.percent) return undefined;
  if (spaceNameOf(Number(amount.em)) !== 'thin') return undefined;
  // From 0.15 the letter has a class.
  const classed = unlabelled(children[1], /^class$/)?.data;
  const styled = unlabelled(
    classed?.class === 'unary' ? classed.body : children[1],
    /^(styled|math-?style)$/,
  );
  const settings = Object.entries(styled?.resolved.set ?? {});
  if (!styled || settings.some(([name, value]) => name !== 'math.italic' || value !== false))
    return undefined;
  const { child, body, variant, bold, italic } = styled.data;
  const letter =
    variant || bold || italic ? undefined : unlabelled(child ?? body, /^(symbol|text)$/)?.data.text;
  return letter === 'd' ? 'dif' : letter === 'D' ? 'Dif' : undefined;
}
