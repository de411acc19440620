// An `mo`, with the attributes that make a browser space and stretch it as Typst does.
import type { Properties } from 'hast';
import { spacedOtherwise, stretchy } from '../../content/formula/classes.generated.js';
import { classOf, spaces, type Extent, type Formula, type MathClass } from '../../content/formula/tree.js';

type Form = 'prefix' | 'infix' | 'postfix';

/** Where an operator stands, or the node that it is the base of. A lone script has no place. */
export interface Place {
  /** The form that a browser assumes there. */
  form: Form;
  before: number;
  after: number;
  hasLimits?: boolean;
}

/** The form of each class, and the space that a browser gives it on either side. */
const usual: Record<MathClass, [form: Form | undefined, before: number, after: number]> = {
  relation: ['infix', spaces.thick, spaces.thick],
  binary: ['infix', spaces.med, spaces.med],
  large: ['prefix', spaces.thin, spaces.thin],
  punctuation: [undefined, 0, spaces.thin],
  vary: ['prefix', 0, 0],
  unary: ['prefix', 0, 0],
  opening: ['prefix', 0, 0],
  closing: ['postfix', 0, 0],
  fence: [undefined, 0, 0],
  normal: ['postfix', 0, 0],
};

const rounded = (amount: number): number => Number(amount.toFixed(4));

export const ems = (amount: number): string => `${rounded(amount)}em`;

export function cssOf({ percent, em, pt }: Extent): string {
  const parts = Object.entries({ '%': percent, em, pt }).filter(([, amount]) => amount !== 0);
  const sum = parts.map(([unit, amount]) => `${rounded(amount)}${unit}`).join(' + ');
  return parts.length > 1 ? `calc(${sum.replaceAll('+ -', '- ')})` : sum || '0em';
}

/** A factorial and a prime have no class, but follow their operand as operators do. */
export function isOperator(node: Formula): boolean {
  if (node.kind === 'glyph') return (node.class ?? 'normal') !== 'normal' || /^[!′″‴⁗]$/.test(node.text);
  return node.kind === 'primes' || (node.kind === 'text' && node.class === 'large');
}

/** Whether a browser spaces a node as the operator at its core. */
export function isEmbellished(node: Formula): boolean {
  if ('base' in node) return isEmbellished(node.base);
  return node.kind === 'fraction' ? isEmbellished(node.top) : isOperator(node);
}

/** The space that a browser gives a sign on either side, where that is known. */
function assumedSpace(text: string, name: MathClass, form: Form): number[] {
  const own = classOf(text);
  if (/^\p{L}/u.test(text) || (text === '|' && form === 'infix')) return [spaces.thick, spaces.thick];
  if (/^[|‖]$/.test(text) && form !== 'infix') return [0, 0];
  const isOwn = own === name || (own === 'vary' && name === 'binary');
  return isOwn && !spacedOtherwise.test(text) ? (usual[name].slice(1) as number[]) : [];
}

function placing(text: string, name: MathClass, form: Form, place: Place): Properties {
  const [before, after] = assumedSpace(text, name, form);
  return {
    form: form === place.form ? undefined : form,
    lspace: place.before === before ? undefined : ems(place.before),
    rspace: place.after === after ? undefined : ems(place.after),
  };
}

function stretching(text: string, form: Form, stretch: Extent | undefined): Properties {
  const doesByItself = stretchy.test(text) && !(text === '|' && form === 'infix');
  if (!stretch) return { stretchy: doesByItself ? 'false' : undefined };
  const isBracket = doesByItself && form !== 'infix';
  const size = cssOf(stretch);
  return {
    stretchy: doesByItself ? undefined : 'true',
    symmetric: isBracket || /^[←-⇿⟰-⟿⤀-⥿=]/.test(text) ? undefined : 'true',
    minsize: size === '100%' ? undefined : size,
  };
}

export function operatorProperties(node: Formula, text: string, place: Place | undefined): Properties {
  const name = node.class ?? 'normal';
  const form = usual[name][0] ?? place?.form ?? 'postfix';
  // `op` keeps the size of its sign, and `class("large", …)` enlarges it.
  const isLarge = classOf(text) === 'large';
  const shouldBeLarge = name === 'large' && node.kind === 'glyph' && (isLarge || node.isEnlarged === true);
  return {
    ...(place && placing(text, name, form, place)),
    ...stretching(text, place ? form : 'postfix', node.kind === 'glyph' ? node.stretch : undefined),
    largeop:
      shouldBeLarge === isLarge && (!isLarge || !spacedOtherwise.test(text))
        ? undefined
        : String(shouldBeLarge),
    movablelimits: place?.hasLimits && isLarge && node.size !== 'display' ? 'false' : undefined,
  };
}
