// What trips up a reader of JSON or YAML.
#let odd(value) = [#metadata(value) <odd>]

#odd(layout(size => none))
#odd((
  floats: (1.0, -0.0, 0.1 + 0.2, 0.00001, 1e-7, 1e15),
  ints: (1, 9007199254740993, 9223372036854775807, -9223372036854775807 - 1),
  non-finite: (float("nan"), calc.inf, -calc.inf),
  empty: (none, (), (:), "", []),
))
#odd((1e16, 1e21))
#odd((symbols: (sym.alpha, sym.arrow.r, emoji.heart), string: "α"))
#odd(("b": 1pt, "10": 2pt, "2": 3pt, "a": 4pt, "-1": 5pt))
#odd(("<<": (width: 1pt), "": 1, "null": 2, "a: b": 3, "__proto__": (polluted: 1pt)))
#odd((type: "length", pt: 1, em: 0))
#odd((func: "not an element", text: "1pt"))
#odd((
  "yes", "no", "on", "true", "null", "~", "=", "2024-01-02", "1:30", "1", "1.0", "012", "0x1f", "0o7", "1e3",
  "1e999", "1_000", ".inf", ".nan", "- a", "a: b", "a #b", "#a", "'", "\"", "\\", " a", "a ", "---", "*a", "!a",
))
#odd(("1pt", 1pt, "auto", auto, "1.50pt", "12 pt", "#ff0000", "(1, 2)", "..", "table", table))
#odd(("a\u{0}b", "a\u{1}", "a\tb", "a\r\nb", "\u{1b}[0m", "\u{7f}", "a\u{85}b", "a\u{a0}b", "\u{feff}a", "😀"))
#odd(("a\u{2028}b", "a\u{2029}b", (nested: "a\u{2028}b\nc")))
#odd((
  full: datetime(year: 2024, month: 1, day: 2, hour: 3, minute: 4, second: 5),
  negative: (-1pt, 50% - 2pt),
  infinite: calc.inf * 1pt,
  bytes: bytes("abc"),
))
#odd(("a\nb", "  a\nb", "a\n  b\n", "\na", "\n", "a \nb", "a\n\n\nb", (text: "  a\n\n"), "a\n\n"))
