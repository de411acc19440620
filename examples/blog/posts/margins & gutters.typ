#metadata((
  title: [Margins & gutters: why *1pt* \< 2pt],
  date: datetime(year: 2024, month: 3, day: 8),
  summary: [What `<hr>` cannot do, as #link("https://typst.app/docs/")[the manual] explains.],
)) <post>

= Margins & gutters

A page needs room to breathe.
