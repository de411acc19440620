// What any release from 0.9 on tells about an element. The files of this folder are joined after probe.typ.

// Sends a further answer back. In a `context` of its own, a question that fails loses no other answer.
#let say(..answer) = assert(false, message: "typst-repr-says:" + json.encode(answer.named(), pretty: false))

// Members, with all that it takes to tag their values.
#let typed(members) = (names: members.keys(), values: members.values(), entries: probe(members.values()))

// Each piece of content in `root`, with the index of its entry in `probe(root)`, unless some elements are `closed`.
#let content-in(root, closed: ()) = {
  let (found, level, index) = ((), (root,), 0)
  while level.len() > 0 {
    let next = ()
    for v in level {
      let t = type(v)
      if t == content { found.push((index, v)); if v.func() not in closed { next += v.fields().values() } }
      else if t == dictionary { next += v.values() }
      else if t == array { next += v }
      index += 1
    }
    level = next
  }
  found
}

#let list-kind(f) = if f == list.item { "list" } else if f == enum.item { "enum" } else if f == terms.item { "terms" }

// The numbering of an element that has a location, and the state of its counter there.
#let counted(it) = {
  let f = it.func()
  let pattern = it.at("numbering", default: none)
  if pattern == none or f == math.equation and not it.block { return }
  let count = if f in (heading, math.equation, footnote) { counter(f) } else { it.at("counter", default: none) }
  let at = it.location()
  // A footnote can repeat another, which can do so too.
  while f == footnote and type(it.body) == label {
    it = if has("context") { query(it.body) } else { query(it.body, at) }.first()
  }
  if count != none { (pattern, count.at(it.location())) }
}

// What a location tells. A numbering that is a function is left to `numbered-by-functions`.
#let facts-of(it) = {
  let at = it.location()
  let facts = at.position()
  let pattern = at.page-numbering()
  if type(pattern) == str { facts.page-label = numbering(pattern, ..counter(page).at(at)) }
  let count = counted(it)
  if count != none {
    let (pattern, state) = count
    if type(pattern) == str { facts.number = numbering(pattern, ..state) }
    facts.counter = state
    if it.func() == figure { facts.supplement = it.supplement }
  }
  typed(facts)
}

// Up to 0.10 there is no context, and so no more than this to be learned.
#let early-survey(data) = {
  let (nodes, subjects) = ((), ())
  for (index, it) in content-in(data) {
    let kind = list-kind(it.func())
    if kind != none { nodes.push((index: index, kind: kind)) }
    else if it.location() != none {
      nodes.push((index: index, subject: subjects.len()))
      subjects.push((facts: facts-of(it)))
    }
  }
  (entries: probe(data), nodes: nodes, subjects: subjects)
}
