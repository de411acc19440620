// Show rules around the document, which leave notes where it shows something. A note is the update of a state that
// nothing reads, so it takes no room, and no query of the document's finds it.

#let context-element = (context none).func()

// The elements whose text is made during layout.
#let late-elements = (ref, cite, context-element) + if not has("displaysAreContexts") {
  (counter("a").display().func(), state("a").display().func())
}

#let note-prefix = "typst-repr:"
// Typst 0.11 can give equal elements one location, and then finds only one. So a note holds what it is `about`.
#let note(about, ..parts) = state(note-prefix + json.encode(parts.pos(), pretty: false)).update(about)
#let note-element = note(none).func()

// A show rule of the document's can keep ours from an element, but not a show-set rule. So these set a field that
// nothing else sets, and a rule for text looks at that.
#let mark = 0.000001pt

#let unusual-settings(about) = {
  let found = (:)
  for (name, value) in read-ambient(about) { if value != ambient-defaults.at(name) { found.insert(name, value) } }
  found
}

// Notes the settings in force at each element that `target` matches, or whose number could depend on the language.
#let noting-settings(target, body) = {
  let noted(it) = {
    let found = unusual-settings(it)
    if found.len() > 0 { note(it, "settings", typed(found)) }
    it
  }
  show target: noted
  show selector.or(heading, figure, footnote, math.equation): it => {
    if type(it.at("numbering", default: none)) == function { noted(it) } else { it }
  }
  // Most templates have a rule that replaces a heading by its text.
  show heading: set strike(extent: mark)
  show heading: it => { set strike(extent: 0pt); it }
  show text: it => { if strike.extent == mark { note(it, "heading", typed(unusual-settings(it))) }; it }
  body
}

// What text alone cannot stand for.
#let structures = (footnote, image, math.equation, figure, table, list, enum, terms, heading, outline, bibliography)

// Our own questions stand aside, where our show rules leave them alone.
#let aside(body) = { set highlight(extent: mark); body }

// The kinds of element whose text is being shown here.
#let marked(about) = if highlight.extent != mark {
  if overline.extent == mark { ("ref",) }
  if overline.offset == mark { ("cite",) }
  if strike.offset == mark { ("context",) }
}

// Up to 0.13, notes in a line that runs from right to left come in the order in which they are seen.
#let right-to-left = regex("[\\p{Hebrew}\\p{Arabic}\\p{Syriac}\\p{Thaana}\\p{Nko}]")
#let is-reordered(it) = not has("logicalOrder") and (
  text.dir == rtl or text.lang in ("ar", "dv", "fa", "he", "ks", "pa", "ps", "sd", "ug", "ur", "yi") or right-to-left in it.text
)

// Up to 0.13 no query finds a citation, so it is known by its fields.
#let citation-of(it) = repr((it.key, it.at("supplement", default: none), it.at("form", default: "normal")))

// Notes the text of references, citations and contexts, piece by piece, for pieces.ts.
// This moves things a little, so places come from another run.
#let noting-text(with-contexts, body) = {
  let before(parts) = it => {
    let inside = marked(it)
    if inside != none { note(it, "piece", inside, ..parts(it)) }
    it
  }
  let around(parts, after: none) = it => {
    let inside = marked(it)
    if inside == none { return it }
    note(it, "piece", inside, ..parts(it)) + it + after + note(it, "piece", inside, "end")
  }
  let contexts = if with-contexts { selector.or(..late-elements.slice(2)) } else { <typst-repr-nothing> }
  show ref: set overline(extent: mark)
  show cite: set overline(offset: mark)
  show contexts: set strike(offset: mark)
  show ref: around(_ => ("ref",))
  // Without the spacing, citations that stand together would be shown as one.
  show cite: around(it => ("cite", citation-of(it)), after: h(0pt))
  show contexts: around(_ => ("context",))
  show text: it => {
    let inside = marked(it)
    if inside == none { return it }
    if is-reordered(it) { note(it, "reordered") }
    // `upper` and `lower` leave the text as it is, and only a measurement tells of them.
    let noted(case) = note(it, "piece", inside, "text", if case == none { it.text } else { letter-cases.at(case)(it.text) })
    if upper(it.text) == lower(it.text) { noted(none) } else { aside(context noted(case-under(here(), same))) }
    it
    note(it, "piece", inside, "end")
  }
  show [ ].func(): before(_ => ("gap", " "))
  show h: before(it => ("gap", if it.amount == 0pt { "" } else { " " }))
  show selector.or(linebreak, parbreak): before(_ => ("gap", "\n"))
  show smartquote: before(it => ("quote", it.double, unusual-settings(it)))
  show block: around(_ => ("block",))
  show hide: around(_ => ("hide",))
  show selector.or(..structures): around(it => ("structure", repr(it.func())))
  body
}
