#set page(paper: "presentation-16-9", margin: 2em)

#let slide(title, body, background: white, transition: none, time: duration(minutes: 2), notes: none) = {
  pagebreak(weak: true)
  [#metadata((title: title, background: background, transition: transition, time: time, notes: notes, body: body)) <slide>]
  heading(title)
  body
}

#slide(
  [Release *planning*],
  align(center + horizon, text(size: 2em, fill: white)[Version two]),
  background: gradient.linear(navy, blue, angle: 45deg),
  time: duration(seconds: 30),
)

#slide(
  [What changes],
  transition: (kind: "push", towards: rtl, angle: 180deg),
  notes: "Pause after each point.\nAsk for questions.",
  grid(
    columns: (2fr, 1fr),
    gutter: 1.5em,
    [
      - Faster _start_
      - Smaller files
    ],
    rotate(-5deg, rect(width: 100%, radius: 20%, fill: color.hsl(40deg, 90%, 80%))[50%]),
  ),
)

#slide(
  [Next steps],
  background: luma(95%),
  time: duration(minutes: 1, seconds: 45),
  [
    + Freeze
    + Ship #h(1fr) #highlight(fill: yellow.lighten(50%))[soon]
    #v(1em, weak: true)
    #line(length: 100%, stroke: 2pt + gradient.linear(red, orange, space: rgb))
  ],
)
