// Tells what an export cannot: the type of each value, and its numbers in full. It parses nothing.
// It has to run on every release from 0.9 on.

// Larger bytes keep only their length, since a byte takes a whole line of indented JSON.
#let max-bytes = 65536

// The numbers of a value, under the names of its tagged members.
#let digits(v) = {
  let t = type(v)
  if t == length { (pt: v.abs.pt(), em: v.em) }
  else if t == ratio { (percent: v / 100% * 100) }
  else if t == relative { digits(v.ratio) + digits(v.length) }
  else if t == angle { (deg: v.deg()) }
  else if t == fraction { (fr: v / 1fr) }
  else if t == bytes { if v.len() <= max-bytes { (data: array(v)) } }
  else if t == array { v.map(digits) }
  else if t == dictionary { (array: digits(v.array), phase: digits(v.phase)) }
  else if t == stroke { (paint: digits(v.paint), thickness: digits(v.thickness), dash: digits(v.dash)) }
  else if t == color or t == gradient {
    let number(n) = if type(n) == ratio { n / 100% * 100 } else if type(n) == angle { n.deg() }
      else if type(n) == array { n.map(number) } else { n }
    if t == color { return (channels: number(v.components())) }
    (angle: number(v.angle()), stops: v.stops().map(((c, at)) => (color: digits(c), offset: number(at))))
    if has("gradientGeometry") {
      (center: number(v.center()), radius: number(v.radius()))
      (focal-center: number(v.focal-center()), focal-radius: number(v.focal-radius()))
    }
  }
}

// An entry for each place in `root`, level by level. It cannot recurse, since Typst allows only 80 nested calls.
#let probe(root) = {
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
