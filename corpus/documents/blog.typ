#metadata((
  title: "Hello, Typst",
  date: datetime(year: 2024, month: 3, day: 8),
  accent: rgb("#0b1621"),
)) <post>

#metadata((
  title: "Margins that breathe",
  date: datetime(year: 2024, month: 5, day: 17, hour: 9, minute: 30, second: 0),
  tags: ("layout", "print"),
  reading-time: duration(minutes: 4),
  cover-width: 50% - 2pt + 1em,
)) <post>

#metadata((
  title: "Notes on colour",
  date: datetime(year: 2024, month: 11, day: 2),
  accent: oklch(70%, 0.12, 250deg),
  draft: true,
)) <post>
