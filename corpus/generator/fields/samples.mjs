// Typst expressions for each kind of value that a field may accept. Text is chosen to look like a value.
export const none = ['none'];
export const auto = ['auto'];
export const bool = ['true'];
export const int = ['2'];
export const content = ['[1pt]'];
export const text = ['"1pt"', '"auto"'];
export const func = ['(..) => none'];
export const angle = ['45deg'];
export const length = ['1pt + 2em'];
export const relative = ['1pt', '50%', '50% + 1pt'];
export const spacing = [...relative, '1fr'];
export const sizing = [...auto, ...spacing];

export const words = (list) => list.split(' ').map((word) => `"${word}"`);
export const optional = (...kinds) => [...kinds.flat(), ...none];
export const smart = (...kinds) => [...kinds.flat(), ...auto];

export const alignment = ['right', 'top', 'center + bottom'];
export const paint = ['red', 'gradient.linear(red, blue)'].concat(
  ['pattern', 'tiling'].map((name) => `${name}(size: (1pt, 2pt))[]`),
);
export const fill = optional(paint);
export const stroke = ['1pt', 'red', '2pt + red', '(dash: "dotted", cap: "round")'];
export const point = ['(1pt, 50%)'];
export const numbering = ['"I"', '"1.a"', '(..) => [n]'];
export const supplement = smart(none, content, func);
export const tracks = [...int, '1fr', '(auto, 1pt, 50%, 1fr)'];

export const inset = ['1pt', '50% + 1pt', '(:)', '(left: 1pt, top: 50%, right: 1em, bottom: 2pt)'];
export const radius = ['1pt', '(:)', '(top-left: 1pt, top-right: 50%, bottom-right: 1em, bottom-left: 2pt)'];
export const strokeSides = optional(stroke, ['(x: 1pt, y: none)', '(x: none, y: red)']);

/** A table's setting: for all cells, for each column, and computed. */
export const celled = (kind) => [...kind, ...kind.map((sample) => `(${sample},)`), ...func];

/** A file by name, as a path and as bytes. */
export const file = (name) => [`"${name}"`, `path("${name}")`, `read("${name}", encoding: none)`];
