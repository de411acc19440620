// Show rules around the document, which leave notes where it shows something. A note is the update of a state that
// nothing reads, so it takes no room, and no query of the document's finds it.

#let context-element = (context none).func()

// The elements whose text is made during layout.
#let late-elements = (ref, cite, context-element) + if not since(13) {
  (counter("a").display().func(), state("a").display().func())
}

#let note-prefix = "typst-repr:"
#let note(..parts) = state(note-prefix + json.encode(parts.pos(), pretty: false)).update(none)
#let note-element = note().func()

// A show rule of the document's can keep ours from an element, but not a show-set rule. So these set a field that
// nothing else sets, and a rule for text looks at that.
#let mark = 0.000001pt

#let unusual-settings() = {
  let found = (:)
  for (name, value) in read-ambient() { if value != ambient-defaults.at(name) { found.insert(name, value) } }
  found
}

// Notes the settings in force at each element that `target` matches.
#let noting-settings(target, body) = {
  show target: it => {
    let found = unusual-settings()
    if found.len() > 0 { note("settings", typed(found)) }
    it
  }
  // Most templates have a rule that replaces a heading by its text.
  show heading: set strike(extent: mark)
  show heading: it => { set strike(extent: 0pt); it }
  show text: it => { if strike.extent == mark { note("heading", typed(unusual-settings())) }; it }
  body
}

// What text alone cannot stand for.
#let structures = (footnote, image, math.equation, figure, table, list, enum, terms, heading, outline, bibliography)

// Rules that hand what is shown to `piece`, bit by bit, wherever `is-wanted` says so. pieces.ts reads the bits.
#let with-pieces(piece, is-wanted, body) = {
  let before(parts) = it => { if is-wanted() { piece(..parts(it)) }; it }
  let around(parts) = it => if is-wanted() { piece(..parts(it)); it; piece("end") } else { it }
  show text: around(it => ("text", it.text))
  show [ ].func(): before(_ => ("gap", " "))
  show h: before(it => ("gap", if it.amount == 0pt { "" } else { " " }))
  show selector.or(linebreak, parbreak): before(_ => ("gap", "\n"))
  show smartquote: before(it => ("quote", it.double, unusual-settings()))
  show block: around(_ => ("block",))
  show hide: around(_ => ("hide",))
  show selector.or(..structures): around(it => ("structure", repr(it.func())))
  body
}

// The kinds of element whose text is being shown here.
#let marked() = (ref: overline.extent, cite: overline.offset, "context": strike.offset).pairs().filter(
  ((_, value)) => value == mark,
).map(array.first)

// Up to 0.13 no query finds a citation, so it is known by its fields.
#let citation-of(it) = repr((it.key, it.at("supplement", default: none), it.at("form", default: "normal")))

// Notes the text of references, citations and contexts. This moves things a little, so places come from another run.
#let noting-text(with-contexts, body) = {
  let contexts = if with-contexts { selector.or(..late-elements.slice(2)) } else { <typst-repr-nothing> }
  let piece(..parts) = note("piece", marked(), ..parts)
  show ref: set overline(extent: mark)
  show cite: set overline(offset: mark)
  show contexts: set strike(offset: mark)
  // Without the spacing, citations that stand together would be shown as one.
  show cite: it => piece("cite", citation-of(it)) + it + h(0pt) + piece("end")
  show ref: it => piece("ref") + it + piece("end")
  show contexts: it => piece("context") + it + piece("end")
  with-pieces(piece, () => marked().len() > 0, body)
}
