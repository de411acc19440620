// Reads the `styles` of styled content, which have no fields, by asking questions under them.

#let styled = text(red)[a].func()

// Functions compare by their hashes, so this tells values apart that `==` cannot: styles, and content by its source.
#let identity(value) = () => value

#let delimiters(open, close) = if has("delimiterPairs") { (open, close) } else { open }

// The settings that an outermost element learns of, each with Typst's default and another value.
#let ambient-settings = (
  "text.lang": ("en", "de"),
  "text.region": (none, "CH"),
  "smartquote.enabled": (true, false),
  "smartquote.alternative": (false, true),
  "smartquote.quotes": (auto, "<>"),
  "enum.numbering": ("1.", "a."),
  "enum.start": (if has("reversedEnums") { auto } else { 1 }, 2),
  "enum.full": (false, true),
  ..if has("reversedEnums") { ("enum.reversed": (false, true)) },
  "quote.block": (false, true),
  "quote.quotes": (auto, false),
  "quote.attribution": (none, [a]),
  "math.mat.delim": (delimiters("(", ")"), "|"),
  "math.vec.delim": (delimiters("(", ")"), "|"),
  "math.cases.delim": (delimiters("{", "}"), "|"),
  "math.cases.reverse": (false, true),
  ..if has("fractionStyles") { ("math.frac.style": ("vertical", "skewed")) },
)

// All that is read from styles, each with two values.
#let settings = ambient-settings + (
  "text.weight": ("regular", "thin"),
  "text.style": ("normal", "oblique"),
  "text.fill": (black, red),
  "text.font": ("New Computer Modern", "DejaVu Sans Mono"),
  "smartquote.double": (true, false),
  "list.marker": ([a], [b]),
  "terms.separator": ([a], [b]),
  // A set rule for a list ends the one before it, whatever it sets.
  ..for name in ("list", "enum", "terms") {
    ((name + ".tight"): (true, false), (name + ".indent"): (0pt, 1pt), (name + ".spacing"): (auto, 1pt))
    ((name + if name == "terms" { ".hanging-indent" } else { ".body-indent" }): (0pt, 1pt))
  },
  ..if has("markerAlign") { ("list.marker-align": (start + top, end + bottom)) },
  "heading.numbering": (none, "1"),
  "heading.level": (auto, 2),
  "heading.depth": (1, 2),
  "heading.offset": (0, 1),
  "heading.supplement": (auto, none),
  "figure.numbering": ("1", none),
  "figure.supplement": (auto, none),
  "figure.kind": (auto, image),
  "figure.caption.separator": (auto, [a]),
  "figure.caption.position": (bottom, top),
  "footnote.numbering": ("1", "a"),
  "ref.supplement": (auto, none),
  "raw.lang": (none, "c"),
  "table.columns": (1, 2),
  "grid.columns": (1, 2),
  "math.equation.numbering": (none, "1"),
  "math.mat.augment": (none, 1),
  "math.cancel.inverted": (false, true),
  "math.cancel.cross": (false, true),
  "math.op.limits": (false, true),
)

// Older releases search their cache through all earlier calls with equal arguments, in whatever context. So a function
// that reads the context takes what it is asked `about`, even if it has no other use for that.

// A function that gives the values in force.
#let reader(table) = eval("about => (" + table.keys().map(name => repr(name) + ": " + name).join(", ") + ")")
#let (read-ambient, read-settings) = (reader(ambient-settings), reader(settings))
#let ambient-defaults = ambient-settings.pairs().fold((:), (all, (name, (usual, _))) => all + ((name): usual))

// Styles that give every setting the value in this column of the table.
#let ground(column) = {
  let rules = settings.keys().map(name => {
    let (..path, field) = name.split(".")
    "set " + path.join(".") + "(" + field + ": rows.at(" + repr(name) + ").at(column))"
  })
  eval(rules.join("\n") + "\n[a]", scope: (rows: settings, column: column)).styles
}

// A size in em multiplies the size around it.
#let size-unit = 1024pt
#let grounds = ((ground(0), 0pt), (ground(1), size-unit))

// Says what `styles` sets: whatever reads the same on both grounds, even if it is the default.
#let settings-question(id, styles) = {
  let under((ground, size), question) = styled(text(size: size, styled(question, styles)), ground)
  under(grounds.first(), context {
    let (first, fixed) = (read-settings(id), text.size)
    under(grounds.last(), context {
      let found = (:)
      for (name, value) in read-settings(id) { if value == first.at(name) { found.insert(name, value) } }
      let size = fixed + calc.round((text.size - fixed) / size-unit, digits: 10) * 1em
      if size != 1em { found.insert("text.size", size) }
      // `title()` shows this. No ground can set it, since only the top of a document may.
      if has("readableTitle") and document.title != none { found.insert("document.title", document.title) }
      say(styles: id, settings: typed(found))
    })
  })
}

// Whether `attempt` runs without an error, which an inner `context` keeps from ending the outer one.
#let succeeds(attempt) = measure(context { let _ = attempt(); block(width: 1pt) }).width > 0pt

#let same(it) = it
#let letter-cases = (upper: upper, lower: lower)

// "ß" becomes two letters, and so has another width in any font.
#let case-sample(case) = text(font: "New Computer Modern", size: 10pt, weight: "regular", style: "normal", case[aßM])

// A case is in force if asking for it changes no width.
#let case-under(about, restyle) = {
  let (given, raised, lowered) = for case in (same, upper, lower) { (measure(restyle(case-sample(case))).width,) }
  if raised != lowered { if given == raised { "upper" } else if given == lowered { "lower" } }
}

// No context can read the styles of mathematics. Each has its functions here, the plainest first.
#let math-styles = (
  "math.variant": (
    ("serif", math.serif), ("sans", math.sans), ("cal", math.cal), ("frak", math.frak), ("mono", math.mono),
    ("bb", math.bb), ..if has("roundhand") { (("scr", math.scr),) },
  ),
  "math.italic": ((false, math.upright), (true, math.italic)),
  "math.size": (("display", math.display), ("inline", math.inline), ("script", math.script), ("sscript", math.sscript)),
)

// The styles that one call gives are known at sight.
#let single-calls = (
  ..math-styles.pairs().map(((name, calls)) => calls.map(((value, call)) => (call, name, value))).sum(),
  (math.bold, "math.bold", true), (upper, "text.case", "upper"), (lower, "text.case", "lower"),
).map(((call, name, value)) => (identity(call[a].styles), ((name): value)))

#let math-sample = text(font: "New Computer Modern Math", size: 10pt, weight: "regular", $A Q g 1/k$.body)

// Nested calls merge into one `styled`. A style is set if those around it have no effect, and it has the value
// whose call inside it has none. The other styles are pinned meanwhile, since there is no italic `bb` to measure.
#let math-under(styles) = {
  let size(outer, inner) = measure(math.equation(outer(styled(inner(math-sample), styles))))
  let found = (:)
  for (name, calls) in math-styles {
    let pin = if name == "math.variant" { same } else { math.serif }
    let own = size(calls.first().last(), pin)
    if own != size(calls.at(1).last(), pin) { continue }
    let fitting = calls.filter(((_, call)) => size(same, it => call(pin(it))) == own)
    if fitting.len() == 1 { found.insert(name, fitting.first().first()) }
  }
  let bold = it => math.serif(math.bold(it))
  let is-sensitive = size(same, math.serif) != size(same, math.sans)
  if size(same, math.serif) == size(same, bold) and is-sensitive { found.insert("math.bold", true) }
  found
}

// Three sizes that any case or style of mathematics changes. Most styles need no more measuring than this.
#let sizes-under(restyle) = (
  measure(restyle(case-sample(same))),
  measure(math.equation(math.display(math.upright(restyle(math-sample))))),
  measure(math.equation(math.script(math.sans(math.italic(restyle(math-sample)))))),
)

// The settings that are known at sight. The others are said. `none` is for styles that no container can hold.
#let settings-of(id, styles, plain-sizes) = {
  let own = identity(styles)
  for (known, found) in single-calls { if known == own { return found } }
  if not succeeds(() => measure(settings-question(id, styles))) { return }
  let _ = measure(context if sizes-under(it => styled(it, styles)) != plain-sizes {
    let case = case-under(id, it => styled(it, styles))
    let found = math-under(styles) + if case != none { ("text.case": case) }
    if found.len() > 0 { say(styles: id, settings: typed(found)) }
  })
  (:)
}
