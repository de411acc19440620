// A reference or a context in the value of a `metadata` may never be shown. It is then measured where that stands,
// which gives it the counters, the set rules and the show rules of that place, and changes nothing.

#let sequence = [].func()
#let counter-update = counter("a").step().func()

// Each reference and context in a value, with the styles around it, the outermost first.
#let late-in(root) = {
  let (found, level) = ((), ((root, ()),))
  while level.len() > 0 {
    let next = ()
    for (v, around) in level {
      let t = type(v)
      if t == content and v.func() in late-elements { found.push((v, around)); continue }
      if t == content and v.func() == styled { around.push(v.styles) }
      let inner = if t == content { v.fields().values() } else if t == dictionary { v.values() } else if t == array { v }
      if inner != none { for item in inner { next.push((item, around)) } }
    }
    level = next
  }
  found
}

// Whether showing this could change what a context finds.
#let is-findable(it) = {
  let f = it.func()
  if f == note-element { not it.key.starts-with(note-prefix) }
  else if f == math.equation { it.at("block", default: true) }
  else { it.has("label") or f in (heading, figure, footnote, metadata, pagebreak, counter-update) }
}

#let wrappers = (sequence, styled, strong, emph, underline, link, box, block)
#let results = selector.or(
  ..wrappers, ..structures, text, [ ].func(), smartquote, raw, hide, h, linebreak, parbreak, grid, stack,
  note-element, counter-update,
)

// Whether it shows something that its fields do not hold.
#let is-closed(it) = it.func() in late-elements or repr(it.func()) in ("link-marker", "direct-link", "cite-group")

// Says the content that `node` turns into. That is the first thing shown, unless it only wraps a closed element.
#let saying-result(id, node) = {
  show results: it => {
    if highlight.extent == mark { return it }
    let inner = content-in(it, closed: late-elements).map(array.last).filter(it => it.func() != note-element or is-findable(it))
    let rest = inner.filter(it => it.func() not in wrappers and repr(it.func()) != "meta")
    // A context that fails turns into empty content too, so that tells nothing.
    if rest == () or rest.len() == 1 and is-closed(rest.first()) { return it }
    let is-cased(it) = it.func() == styled and case-under(id, sample => styled(sample, it.styles)) != none
    aside(context {
      let is-text = not inner.any(it => it.func() in structures or is-closed(it) or is-cased(it))
      say(held: id, shows: if is-text { it }, settings: unusual-settings(id), changes: inner.any(is-findable))
    })
  }
  node
}

// Says what the `wanted` nodes of a value would show here. A context must not depend on anything else in the value.
#let evaluate-in(holder, value, with-contexts, wanted) = {
  if wanted == () { return }
  let nodes = late-in(value)
  let with-contexts = with-contexts and not content-in(value).any(((_, it)) => is-findable(it))
  for index in wanted.filter(index => index < nodes.len()) {
    let (node, around) = nodes.at(index)
    if node.func() == cite or node.func() != ref and not with-contexts { continue }
    let body = around.rev().fold(saying-result((holder, index), node), styled)
    let _ = succeeds(() => measure(body))
  }
}

// The `metadata` elements are numbered from 1. Typst 0.11 would evaluate a context as if at the end of the document.
#let evaluating-values(wanted, body) = {
  let wanted-in(holder) = wanted.at(str(holder), default: ())
  show metadata: it => {
    let holder = counter(metadata).at(it.location()).first()
    evaluate-in(holder, it.value, has("measuresInPlace"), wanted-in(holder))
    it
  }
  body
}

// A function that gives the index of the first place where a node is held, and one that gives all such places.
// The holder 0 is the value of an expression.
#let holders(own) = {
  let values = (own,) + query(metadata).map(it => it.value)
  let held = ()
  for (holder, value) in values.enumerate() {
    for (index, (node, _)) in late-in(value).enumerate() { held.push(((holder, index), node)) }
  }
  let find = finder(held, ((_, node)) => repr(node))
  let search(node, all) = { let own = identity(node); find(repr(node), ((_, other)) => identity(other) == own, all: all) }
  (node => search(node, false), node => search(node, true).map(index => held.at(index).first()))
}

// A citation has a text only if the bibliography knows of it. So these are shown after that, in a run of their own.
#let showing-citations(indexes, data, body) = {
  show bibliography: it => it + context {
    let nodes = content-in(data()).filter(((index, it)) => it.func() in (ref, cite) and index in indexes)
    noting-text(false, nodes.map(((_, node)) => block(node)).join())
  }
  body
}
