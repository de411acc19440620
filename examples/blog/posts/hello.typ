#metadata((
  title: "Hello, world",
  date: datetime(year: 2023, month: 11, day: 30),
  summary: [A first post, and a _short_ one.],
)) <post>

= Hello, world

This blog is written in Typst.
