// Asks about each piece of content in the data. survey.ts describes the answer.

// An expression has no selector, and a show rule does not take every one. These elements then stand in.
#let usual-targets = selector.or(heading, figure, footnote, metadata, math.equation.where(block: true))
#let showable(target) = if type(target) in (function, label) { target }
  else if target == none or repr(target).contains(regex("\.(before|after|within)\(|^location|^\.\.")) { usual-targets }
  else { target }

// The language that the note after an element tells, as arguments for `text`.
#let language-in(next) = {
  if next == none or next.func() != note-element or not next.key.starts-with(note-prefix) { return (:) }
  let source = next.key.slice(note-prefix.len())
  let (_, found) = if has("loadsBytes") { json(bytes(source)) } else { json.decode(source) }
  for (name, value) in found.names.zip(found.values) { if name.starts-with("text.") { ((name.slice(5)): value) } }
  (:)
}

// A numbering function can read counters and the language, so it is called where its element stands.
#let numbered-by-functions(id, it, next) = {
  let ask(member, call) = {
    let question = at-element(it, () => say(subject: id, member: member, shows: [#call()]))
    let _ = succeeds(() => measure({ set text(..language-in(next)); question }))
  }
  let count = counted(it)
  if count != none and type(count.first()) == function { ask("number", () => numbering(count.first(), ..count.last())) }
  let pattern = it.location().page-numbering()
  if type(pattern) == function {
    // An outline passes the page alone, and the footer also the last one.
    let own = () => numbering(pattern, ..counter(page).get())
    ask("page-label", () => if succeeds(own) { own() } else { counter(page).display(pattern, both: true) })
  }
}

// Whether a reference is to a key of the bibliography.
#let is-citation(it) = query(it.target) == () and measure({ show cite: block(width: 1pt); ref(it.target) }).width == 1pt

// The role that an element plays for the content inside it, or for its own text.
#let role-of(it) = {
  let f = it.func()
  if f == metadata { "holder" } else if f in (footnote, place) { "apart" }
  else if f == ref { if it.at("form", default: none) == "page" { "page-ref" } else { "ref" } }
  else if f == cite { if it.at("form", default: auto) != none { "cite" } }
  else if f in late-elements { "context" }
}

// A number for the `styles` of each styled element, and the styles by number. Equal ones that are near share theirs.
#let styles-in(nodes) = {
  let (ids, distinct, recent) = ((:), (), ())
  for (index, it) in nodes {
    if it.func() != styled { continue }
    let own = identity(it.styles)
    let id = none
    for (known, its-id) in recent { if known == own { id = its-id; break } }
    if id == none {
      id = distinct.len()
      distinct.push(it.styles)
      recent = ((own, id), ..recent.slice(0, calc.min(recent.len(), 31)))
    }
    ids.insert(str(index), id)
  }
  (ids, distinct)
}

// Questions about styles that no container can hold, such as those of a page. They stand after the document.
#let page-questions(data) = {
  let (_, distinct) = styles-in(content-in(data))
  for (id, styles) in distinct.enumerate() {
    if not succeeds(() => measure(styled([], styles))) { settings-question(id, styles) }
  }
}

// Tells whether two runs laid the document out alike.
#let layout-print() = (
  counter(page).final(),
  query(selector.or(heading, figure, footnote, ref, metadata, math.equation)).map(it => it.location().page()),
)

// A note or an element, as the trail lists it.
#let stop-of(it) = {
  let f = it.func()
  if f == note-element and it.key.starts-with(note-prefix) {
    (note: it.key.slice(note-prefix.len()), page: it.location().page())
  } else if f == ref { (is: "ref", target: repr(it.target)) }
  else if f == cite { (is: "cite") }
  else if f in late-elements { (is: "context") }
  else if f == heading { (is: "heading") }
  else { (:) }
}

// `owners` are the elements whose fields the data is. `own` is the data again, if an expression made it.
#let survey(data, owners, target, own, is-first: false) = {
  let found = content-in(data)
  let wanted = found.map(array.last).filter(it => wants-twin(it) and (it.location() == none or role-of(it) != none))
  let shown = query(selector.or(note-element, heading, ref, target, ..wanted.map(it => it.func()).dedup()))
  let index-of = indexer(shown)
  let twins-of-element = if has("measuresInPlace") { twins-by-measuring(shown, index-of) } else { twins-by-fields(shown) }
  let twins-of-citation = twins-by-notes(shown)
  let (style-ids, distinct) = if is-first { styles-in(found) } else { ((:), ()) }
  let plain-sizes = if distinct != () { sizes-under(same) }
  let (first-held, all-held) = if wanted.any(it => it.func() in late-elements) { holders(own) } else { (_ => (), none) }

  let (nodes, subjects, twins, held) = ((), owners, (:), (:))
  for (index, it) in found {
    let f = it.func()
    if f == text and not it.has("label") { continue }
    let node = (role: role-of(it), kind: list-kind(f), styles: style-ids.at(str(index), default: none))
    if it.location() != none {
      node.subject = subjects.len()
      subjects.push(it)
    } else if wants-twin(it) or f == cite {
      let twins-of = if f == cite { twins-of-citation } else { twins-of-element }
      for first in twins-of(it) {
        node.twins = str(first)
        if node.twins in twins { break }
        let all = twins-of(it, all: true)
        twins.insert(node.twins, range(subjects.len(), subjects.len() + all.len()))
        for at in all { subjects.push(shown.at(at)) }
      }
      for first in if f in late-elements and "twins" not in node { first-held(it) } else { () } {
        node.held = str(first)
        if node.held not in held { held.insert(node.held, all-held(it)) }
      }
      // On 0.11 the twins of a reference are all that look like it, so they tell its text but not its place.
      if f == ref and not has("measuresInPlace") { node.isAlike = true }
    }
    if f == ref and is-citation(it) { node += (role: "cite", kind: "cite") }
    if node.values().any(value => value != none) { nodes.push((index: index, ..node)) }
  }
  for (id, it) in if is-first { subjects.enumerate() } else { () } {
    let at = index-of(it.location())
    numbered-by-functions(id, it, if at != none { shown.at(at + 1, default: none) })
  }
  let has-held = held.len() > 0
  (
    entries: probe(data),
    nodes: nodes,
    subjects: subjects.map(it => (
      facts: facts-of(it),
      at: index-of(it.location()),
      isApart: role-of(it) in ("holder", "apart"),
      holder: if has-held and it.func() == metadata { counter(metadata).at(it.location()).first() },
    )),
    owners: owners.len(),
    twins: twins,
    held: held,
    styles: distinct.enumerate().map(((id, styles)) => settings-of(id, styles, plain-sizes)),
    trail: shown.map(stop-of),
    layout: layout-print(),
  )
}
