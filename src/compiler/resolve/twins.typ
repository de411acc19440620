// Only an element that a query found has a location. One inside a value has twins: the shown elements made of it.

// Whether a twin would tell anything.
#let wants-twin(it) = {
  let f = it.func()
  f != cite and f in late-elements or f in (heading, figure, footnote) or f == math.equation and it.at("block", default: true)
}

// A function that gives the index of the first of `items` that has the key and passes the test.
#let finder(items, key-of) = {
  let buckets = (:)
  for (index, item) in items.enumerate() {
    let key = key-of(item)
    if key in buckets { buckets.at(key).push((index, item)) } else { buckets.insert(key, ((index, item),)) }
  }
  (key, test, all: false) => {
    let found = ()
    for (index, item) in buckets.at(key, default: ()) {
      if test(item) { found.push(index); if not all { break } }
    }
    found
  }
}

// A function that gives the index in `shown` of the element at a location.
#let indexer(shown) = {
  let key-of(at) = repr(at.position())
  let find = finder(shown.map(it => it.location()), key-of)
  at => find(key-of(at), other => other == at).at(0, default: none)
}

// Shows what `ask` gives in place of `anchor`, an element that has a location. That becomes the location of its context.
#let at-element(anchor, ask) = {
  show anchor.func(): it => if it.location() == anchor.location() { ask() } else { it }
  anchor
}

// When Typst measures an element, it lends it the location of its next twin, or else that of the context.
#let twins-by-measuring(shown, index-of) = {
  let element(index) = shown.at(index, default: none)
  // An index leaves a measurement as a width.
  let index-in(body) = {
    let index = int(calc.round(measure(body).width.pt())) - 1
    if index >= 0 { index }
  }
  let as-width(index) = block(width: if index == none { 0pt } else { (index + 1) * 1pt })
  let next(node, unless: none) = index-in({
    show node.func(): it => as-width(if it.location() != unless { index-of(it.location()) })
    node
  })
  let count = shown.len()
  (node, all: false) => {
    let first = next(node, unless: here())
    if first == none { return () }
    let found = (first,)
    for _ in range(if all { count } else { 0 }) {
      let after = element(found.last() + 1)
      if after == none { after = element(0) }
      let index = index-in(at-element(after, () => as-width(next(node))))
      if index in (none, first, found.last()) { break }
      found.push(index)
    }
    found.sorted()
  }
}

// Typst 0.11 lends no location. There a twin has the same fields, and content from the same place in the source.
#let twins-by-fields(shown) = {
  let key-of(it) = repr(it.func()) + repr(it.at("target", default: it.at("body", default: none)))
  let is-twin(node, it) = if node.func() == ref or node.has("body") {
    let given = (label: none, supplement: auto) + node.fields()
    given.pairs().all(((name, value)) => {
      let other = it.at(name, default: none)
      node.has("body") and (value == auto or name in ("caption", "supplement")) or identity(value) == identity(other)
    })
  } else { node == it }
  let find = finder(shown, key-of)
  (node, all: false) => find(key-of(node), it => is-twin(node, it), all: all)
}

// The twins of a citation are the notes that `noting-text` leaves.
#let twins-by-notes(shown) = {
  let key-of(it) = if it.func() == note-element { it.key.split("\"cite\",").last() } else { "" }
  let find = finder(shown, key-of)
  (node, all: false) => find(json.encode(citation-of(node)) + "]", _ => true, all: all)
}
