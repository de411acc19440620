// The Typst code that tells what an export cannot. It reports types and numbers, and parses nothing.
import { printString } from '../../grammar/forms/string.js';

/** Larger bytes keep only their length. A byte takes a whole line of indented JSON. */
const maxBytes = 65_536;

/**
 * Defines `probe(root)`, which gives an `Entry` for each place in `root`, level by level.
 * It cannot recurse into the data, since Typst allows only 80 nested calls.
 */
export const probe = `
let digits(v) = {
  let t = type(v)
  if t == length { (pt: v.abs.pt(), em: v.em) }
  else if t == ratio { (percent: v / 100% * 100) }
  else if t == relative { digits(v.ratio) + digits(v.length) }
  else if t == angle { (deg: v.deg()) }
  else if t == fraction { (fr: v / 1fr) }
  else if t == bytes { if v.len() <= ${maxBytes} { (data: array(v)) } }
  else if t == array { v.map(digits) }
  else if t == dictionary { (array: digits(v.array), phase: digits(v.phase)) }
  else if t == stroke { (paint: digits(v.paint), thickness: digits(v.thickness), dash: digits(v.dash)) }
  else if t == color or t == gradient {
    let number(n) = if type(n) == ratio { n / 100% * 100 } else if type(n) == angle { n.deg() }
      else if type(n) == array { n.map(number) } else { n }
    if t == color { return (channels: number(v.components())) }
    (angle: number(v.angle()), stops: v.stops().map(((c, at)) => (color: digits(c), offset: number(at))))
    if sys.version >= version(0, 13) {
      (center: number(v.center()), radius: number(v.radius()))
      (focal-center: number(v.focal-center()), focal-radius: number(v.focal-radius()))
    }
  }
}
let probe(root) = {
  let entries = ()
  let level = (root,)
  while level.len() > 0 {
    let next = ()
    for v in level {
      let t = type(v)
      entries.push(
        if t == str or t == int or t == bool or t == symbol or v == none { v }
        else if t == content or t == dictionary {
          let members = if t == content { v.fields() } else { v }
          next += members.values()
          (t, members.keys())
        }
        else if t == array { next += v; (t, v.len()) }
        else if t != float { (t, v, digits(v)) }
        else if v - v == 0 { v }
        else { (t, if v != v { "NaN" } else if v > 0 { "Infinity" } else { "-Infinity" }) }
      )
    }
    level = next
  }
  entries
}
`;

/** The numbers of a value under the names of its tagged members. A colour has a list of `channels`. */
export type Digits = number | null | Digits[] | { [member: string]: Digits };

/** Native data stands for itself. The places inside an array or an object come in the next level. */
export type Entry =
  | string
  | number
  | boolean
  | null
  | [type: 'array', length: number]
  | [type: 'content' | 'dictionary', keys: string[]]
  | [type: 'float', name: string]
  | [type: string, printed: string, digits: Digits];

/** The probe's entries, or else why there are none. */
export type Probed = ({ entries: Entry[] } | { entries?: undefined; failure: string }) & {
  /** The compiler fetched a package meanwhile. */
  hasDownloaded?: boolean;
};

export interface Selection {
  selector: string;
  field: string | undefined;
  one: boolean;
}

/** An expression for what `typst query` exports. `location` is the further argument that `query` took to 0.10. */
export function selected({ selector, field, one }: Selection, location = ''): string {
  const name = field === undefined ? undefined : printString(field);
  return `{
    let found = query(eval(${printString(selector)}), ${location})
    ${one ? 'assert(found.len() == 1)' : ''}
    found${name ? `.filter(it => it.has(${name})).map(it => it.at(${name}))` : ''}${one ? '.first()' : ''}
  }`;
}
