// Builds the tagged form of a value from its accessors. Only names go through `repr`, as nothing else gives them.

#let number(x) = {
  if x != x { "NaN" } else if x == calc.inf { "Infinity" } else if x == -calc.inf { "-Infinity" } else { x }
}
// The generator rounds these, as it knows the release.
#let quantity(x, unit) = ("$unrounded": number(x), unit: unit)
#let percent(x) = quantity(float(x) * 100, "%")
#let degrees(x) = quantity(x.deg(), "deg")
#let parts(x) = (pt: quantity(x.abs.pt(), "pt"), em: quantity(x.em, "em"))

// Before 0.10, a dictionary's key cannot be an expression.
#let entry(key, value) = { let one = (:); one.insert(key, value); one }

#let channels = (
  luma: ("lightness", "alpha"),
  linear-rgb: ("red", "green", "blue", "alpha"),
  oklab: ("lightness", "a", "b", "alpha"),
  oklch: ("lightness", "chroma", "hue", "alpha"),
  hsl: ("hue", "saturation", "lightness", "alpha"),
  hsv: ("hue", "saturation", "value", "alpha"),
  cmyk: ("cyan", "magenta", "yellow", "key"),
)

// Up to 0.8 a channel is a byte, and the accessors have other names.
#let describe-byte-color(x) = {
  if x.kind() == rgb { return (type: "rgb", hex: x.to-hex()) }
  if x.kind() == luma { return (type: "luma", lightness: percent(x.to-luma() / 255), alpha: 100) }
  (type: "cmyk")
  for (name, ink) in channels.cmyk.zip(x.to-cmyk()) { entry(name, quantity(float(ink) * 100, "ink")) }
}

#let describe-color(x) = {
  if repr(luma(0)) == "luma(0)" { return describe-byte-color(x) }
  let space = repr(x.space())
  if space == "rgb" { return (type: "rgb", hex: x.to-hex()) }
  let found = x.components()
  let tagged = (type: space)
  for (index, name) in channels.at(space).enumerate() {
    let part = found.at(index, default: 100%)
    tagged.insert(name, if type(part) == ratio { percent(part) } else if type(part) == angle {
      degrees(part)
    } else { quantity(part, "component") })
  }
  tagged
}

#let describe(x) = {
  let kind = type(x)
  let each(members) = {
    let described = (:)
    for (name, member) in members { described.insert(name, describe(member)) }
    described
  }
  if x == none or kind in (bool, int, str) { x }
  else if kind == float { if type(number(x)) == str { (type: "float", value: number(x)) } else { x } }
  else if kind == array { x.map(describe) }
  else if kind == dictionary { (type: "dictionary", entries: each(x)) }
  else if kind == content {
    let unprinted = if "label" in repr([*a*<a>]) { ("styles",) } else { ("label", "styles") }
    (func: repr(x.func()), ..each(x.fields().pairs().filter(pair => pair.first() not in unprinted)))
  }
  else if kind == length { (type: "length", ..parts(x)) }
  else if kind == ratio { (type: "ratio", percent: percent(x)) }
  else if kind == relative { (type: "relative", percent: percent(x.ratio), ..parts(x.length)) }
  else if kind == angle { (type: "angle", deg: degrees(x)) }
  else if kind == fraction { (type: "fraction", fr: quantity(x / 1fr, "fr")) }
  else if kind == color { describe-color(x) }
  else if kind == alignment {
    (type: "alignment")
    if x.x != none { (horizontal: repr(x.x)) }
    if x.y != none { (vertical: repr(x.y)) }
  }
  else if kind == stroke {
    (type: "stroke")
    if x.paint != auto { (paint: describe(x.paint)) }
    if x.thickness != auto { (thickness: describe(x.thickness)) }
    if x.cap != auto { (cap: x.cap) }
    if x.join != auto { (join: x.join) }
    if x.dash != auto { (dash: if x.dash != none { each(x.dash) }) }
    if x.miter-limit != auto { (miter-limit: number(x.miter-limit)) }
  }
  else if kind == datetime {
    (type: "datetime")
    if x.year() != none { (year: x.year(), month: x.month(), day: x.day()) }
    if x.hour() != none { (hour: x.hour(), minute: x.minute(), second: x.second()) }
  }
  else if kind == duration {
    let left = int(x.seconds())
    (type: "duration")
    for (unit, size) in (weeks: 604800, days: 86400, hours: 3600, minutes: 60, seconds: 1) {
      let count = int(left / size)
      left -= count * size
      entry(unit, count)
    }
  }
  else if kind == label { (type: "label", name: str(x)) }
  else if kind == bytes {
    (type: "bytes", length: x.len())
    // Only 0.9 exports the data.
    if "[" in json.encode(bytes(())) { (data: array(x)) }
  }
  else if kind == version { (type: "version", components: array(x)) }
  else { panic("no accessors for " + repr(kind)) }
}
