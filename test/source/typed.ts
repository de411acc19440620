// Source as a person would type it. typed.json holds what Typst 0.15 exports for each, which typed.compilers.ts checks,
// and writes anew if RECORD is set.

// prettier-ignore
export const typed = [
  '[a *b* _c_ d]', '[*_a_*]', '[a#strong[b]c]', '[*#strong[a]*]', '[#emph[]]', '[a#emph[/b]]', '[#strong[a]b]', '[(*a*)]',
  '[a\n\nb]', '[a \\\nb]', '[a#linebreak()b]', '[#linebreak(justify: true)\na]', '[a #[] b]', '[ a ]',
  '[\n  = A\n  b\n\n  c\n]', '[= A <k>\nb]', '[=== A *b*]', '[a\n#heading[b]\nc]', '[#heading(level: 2)[a]]',
  '[= #[ ]a]', '[#heading(depth: 1)[]]', '[#heading(depth: 1)[a]b]', '[#heading(depth: 17)[a]]',
  '[- a\n- b]', '[\n  - a\n    - b\n  - c\n]', '[1. a\n5. b]', '[/ a: b\n/ c: d]', '[/ a\\: b: c]', '[#list.item[]]',
  '[a#list.item[b]]', '[#list([a], [b])]', '[#enum(enum.item(3)[a], [b])]', '[#list(list.item(list.item[a]))]',
  '["a" \'b\']', '[#smartquote(double: true, enabled: false)]', '[a -- b --- c... d~e]', '[a \\# b \\* c]',
  '[`a b`]', '[```rust fn f()```]', '[```rust\nfn f()\n```]', '[````\n```\n````]', '[#raw("a`b")]', '[#raw("a", lang: "c++")]',
  '[https://a.b/c]', '[https://a.b/c, d]', '[#link("https://a.b")[c]]', '[#link("https://a.b")[#"https://a.b"]c]',
  '[@k]', '[@k[p]]', '[@k. a]', '[#ref(<k>)a]', '[#ref(<k>, form: "page")]', '[#cite(<k>, supplement: [p])]',
  '[a<k>]', '[#box[a]<k>]', '[#box[a]#label("k l")]', '[#[a *b*]<k>]', '[#box[a];(b)]', '[#h(1fr);.b]',
  '[#table(columns: (auto, auto), [a], [b], [c], [d])]', '[#grid(grid.cell(colspan: 2)[a], grid.hline())]',
  '[#table(\n  columns: (1fr, 1fr),\n  table.header([Aaaaaaaaaaaaaaaaaaaa], [Bbbbbbbbbbbbbbbbbbbb]),\n  [c], [d],\n  [e], [f],\n)]',
  '[#figure(rect(), caption: figure.caption[a])]', '[#align(center)[a]]', '[#rotate(90deg)[a]]', '[#columns(3)[a]]',
  '[#rect(width: 50%, height: 50% - 2pt, stroke: 1pt + rgb("#ff0000"))]', '[#line(stroke: 2pt)]', '[#math.equation($x$.body)]',
  '[#metadata((a: [b], "c d": (1,)))]', '[#image("dot.svg", alt: "a")]',

  '(none, true, -1, 1.5, "a\\"b\\n", (), (:), ("if": 1))', '(1pt + 1em, 50% + 1pt, 2fr, 45deg, -1em)', '(auto, left + top, ltr)',
  '(rgb("#ff0000"), luma(50%), cmyk(10%, 20%, 30%, 40%))', '(datetime(year: 2024, month: 3, day: 8), duration(days: 1))',
  '(version(1, 2), decimal("1.50"), regex("a+"), <k>, label("k l"))', '(int, type(none), tiling, color.spot, heading, math.frac, calc)',
  'stroke(thickness: 1pt, cap: "round", join: "bevel", miter-limit: 2.0)', 'stroke(dash: none)',
  'stroke(paint: rgb("#ff0000"), dash: (array: (1pt, "dot"), phase: 2pt))',
  'gradient.linear((luma(0%), 0%), (luma(100%), 100%), angle: 45deg, space: luma)',
  'gradient.radial(\n  (luma(0%), 0%),\n  (luma(100%), 100%),\n  center: (10%, 20%),\n  radius: 60%,\n  focal-center: (15%, 25%),\n  focal-radius: 5%,\n  space: luma,\n  relative: "parent",\n)',
  'gradient.conic((rgb("#000000"), 0%), (rgb("#ffffff"), 100%), space: rgb)',
  '(counter("a"), counter(heading), counter(page), counter(<k>))', 'state("k", (1, 2.0, "a", [b]))', 'arguments(1, a: 2)',
  'heading.where(level: 1)', 'enum.item.where(number: 1)', 'selector(heading).or(<k>, figure)', 'selector(heading).and(<k>)',
  'selector(heading).before(<k>, inclusive: false)', 'selector(heading).after(<k>)', 'selector(heading).within(<k>)',
];
