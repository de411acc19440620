#metadata((
  title: "100%",
  date: datetime(year: 2024, month: 1, day: 15),
  summary: [On printing at *full* size.],
)) <post>

= 100%

Never let the printer fit to page.
