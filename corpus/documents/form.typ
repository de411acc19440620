// Every box has a fixed size and place, so no position depends on a font.
#set page(paper: "a5", margin: 15mm)

#let at-location(describe) = if sys.version < version(0, 11) { locate(describe) } else {
  eval("context describe(here())", scope: (describe: describe))
}

#let field(name, kind, x, y, width, height: 8mm, required: false) = place(top + left, dx: x, dy: y, box(
  width: width,
  height: height,
  stroke: 0.5pt + luma(120),
  place(top + left, at-location(location => [#metadata((
    name: name,
    kind: kind,
    position: location.position(),
    size: (width: width, height: height),
    border: 0.5pt + luma(120),
    required: required,
  )) <field>])),
))

#field("department", "text", 0mm, 10mm, 118mm, required: true)
#field("cost-centre", "text", 0mm, 25mm, 55mm, required: true)
#field("needed-by", "date", 63mm, 25mm, 55mm)
#field("urgent", "checkbox", 0mm, 40mm, 4mm, height: 4mm)
#field("reason", "multiline", 0mm, 50mm, 100%, height: 40mm)
#pagebreak()
#field("approver", "signature", 50%, 150mm, 50% - 5mm, height: 15mm, required: true)
