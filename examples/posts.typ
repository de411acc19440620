#let post(..front-matter) = [#metadata(front-matter.named()) <post>]

#post(title: [Why *1pt* matters], date: datetime(year: 2023, month: 4, day: 9), tags: ("layout",))
#post(title: "Hello, world", date: datetime(year: 2021, month: 11, day: 30), tags: ("table", "auto"))
#post(
  title: [A "quick" look at `query`],
  date: datetime(year: 2023, month: 4, day: 9, hour: 7, minute: 5, second: 0),
  tags: (),
)
#post(title: [Colour in _print_], date: datetime(year: 2023, month: 10, day: 2), tags: ("cmyk",))
#post(title: "100%", date: datetime(year: 2024, month: 1, day: 15), tags: ("1em",))
