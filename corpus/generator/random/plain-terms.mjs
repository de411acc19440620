// Random terms of the families that hold no other arbitrary value.
import { isSince } from '../ranges.mjs';
import * as term from '../values/terms.mjs';

// prettier-ignore
const fragments = [
  'a', 'word', 'Z', '0', '1pt', ' ', '  ', ', ', ': ', '.', '..', '-', '_', '"', "'", '\\', '\\u{41}', '(', ')', '[', ']',
  '<', '>', '#', '+', '\n', '\t', '\r', '\0', '\x1b', '\x7f', 'é', '−', '→', '漢', '😀', '\u00a0', '\u0301', '\u200d',
  '\ufe0f', '\u2028', '\ue000',
];

export function plainTerms(dice, release) {
  const { chance, integer, maybe, number, oneOf, pick, several } = dice;
  const from = (first) => isSince(release, first);

  const nasty = (min = 0) => several(min, 6, () => pick(fragments)).join('');

  const magnitude = () =>
    oneOf(
      () => integer(-20, 100),
      () => number(-100, 1000),
      () => number(-1, 1),
      () => pick([0, 0.001, -0.001, 0.005, 1.005, 1e9, 123456.785, 1e21, 'calc.inf', '-calc.inf']),
    );
  const measure = (...units) => `(${magnitude()} * 1${pick(units)})`;
  const absolute = () => measure('pt', 'pt', 'mm', 'cm', 'in');
  const length = () =>
    oneOf(
      absolute,
      () => measure('em'),
      () => `(${absolute()} + ${measure('em')})`,
    );
  const dimension = () =>
    oneOf(
      length,
      () => measure('%'),
      () => `(${measure('%')} + ${length()})`,
      () => measure('deg', 'rad'),
      () => measure('fr'),
    );

  const ratio = () => `${number(0, 100)}%`;
  const hue = () => `${number(-400, 400)}deg`;
  const call = (name, ...channels) => `${name}(${channels.filter(Boolean).join(', ')})`;
  const byte = () => String(integer(0, 255));
  const component = () => String(number(-0.4, 0.4));
  const processColor = () =>
    oneOf(
      () => pick(['red', 'blue', 'black', 'white', 'gray', 'eastern']),
      () => call('rgb', byte(), byte(), ratio(), maybe(byte)),
      () => call('luma', ratio(), from('0.11') && maybe(ratio)),
      () => call('cmyk', ratio(), ratio(), ratio(), ratio()),
      () => call('color.linear-rgb', ratio(), ratio(), ratio(), maybe(ratio)),
      () => call('oklab', ratio(), component(), component(), maybe(ratio)),
      () => call('oklch', ratio(), component(), hue(), maybe(ratio)),
      () => call(pick(['color.hsl', 'color.hsv']), hue(), ratio(), ratio(), maybe(ratio)),
    );
  const spot = () => term.spot(chance(0.2) ? null : nasty(1), processColor());
  const tinted = () => term.tint(spot(), number(0, 100));
  const color = () => (from('0.15') && chance(0.2) ? oneOf(spot, tinted) : processColor());

  function gradient() {
    const kind = pick(['linear', 'radial', 'conic']);
    const offsets = [0, ...several(0, 3, () => number(0, 100)).sort((one, other) => one - other), 100];
    const isEven = chance(0.5);
    const stops = offsets.map((offset) => (isEven ? processColor() : `(${processColor()}, ${offset}%)`));
    const point = () => [number(-20, 120), number(-20, 120)];
    const center = maybe(point);
    const angle = maybe(() =>
      oneOf(
        () => number(-360, 720),
        () => 90 * integer(-1, 5),
      ),
    );
    const shapes = {
      linear: chance(0.3) ? { dir: pick(['ltr', 'rtl', 'ttb', 'btt']) } : { angle },
      conic: { angle, center },
      // The focal circle must lie within the outer one.
      radial: {
        center,
        radius: maybe(() => number(30, 90)),
        focalCenter: maybe(() => (center ?? [50, 50]).map((side) => Math.round(side) + integer(-9, 9))),
        focalRadius: maybe(() => number(0, 10)),
      },
    };
    return term.gradient(kind, stops.join(', '), {
      ...shapes[kind],
      space: maybe(() => pick(['rgb', 'luma', 'cmyk', 'oklab', 'oklch', 'hsl', 'hsv', 'linear-rgb'])),
      relative: maybe(() => pick(['self', 'parent'])),
    });
  }

  function tiling() {
    const pair = (min) => [number(min, 200), number(min, 200)];
    return term.tiling(from('0.13') ? 'tiling' : 'pattern', pair(1), {
      spacing: maybe(() => pair(0)),
      offset: from('0.15') ? maybe(() => pair(-50)) : undefined,
    });
  }

  function stroke() {
    const dashes = () => `(${several(0, 4, () => `${chance(0.3) ? '"dot"' : length()},`).join(' ')})`;
    const dash = () =>
      oneOf(
        () => pick(['none', '"solid"', '"dotted"', '"densely-dashed"']),
        dashes,
        () => `(array: ${dashes()}, phase: ${length()})`,
      );
    const details = [
      maybe(() => `cap: "${pick(['butt', 'round', 'square'])}"`),
      maybe(() => `join: "${pick(['miter', 'round', 'bevel'])}"`),
      maybe(() => `dash: ${dash()}`),
      maybe(() => `miter-limit: ${magnitude()}`),
    ];
    const members = [chance(0.7) && `thickness: ${length()}`, ...(chance(0.5) ? details : [])]
      .filter(Boolean)
      .join(', ');
    if (chance(0.3)) return `stroke((${members || ':'}))`;
    return term.strokeWith(
      oneOf(processColor, processColor, gradient, tiling, from('0.15') && tinted),
      members,
    );
  }

  const horizontal = () => pick(['start', 'left', 'center', 'right', 'end']);
  const vertical = () => pick(['top', 'horizon', 'bottom']);
  const keyword = () =>
    oneOf(
      () => term.auto,
      horizontal,
      vertical,
      () => `(${vertical()} + ${horizontal()})`,
      () => term.direction(pick(['ltr', 'rtl', 'ttb', 'btt'])),
    );

  const date = () => `year: ${integer(-9998, 9998)}, month: ${integer(1, 12)}, day: 28`;
  const clock = () => `hour: ${integer(0, 23)}, minute: ${integer(0, 59)}, second: ${integer(0, 59)}`;
  const spans = ['weeks', 'days', 'hours', 'minutes', 'seconds'];
  const time = () =>
    oneOf(
      () => `(${call('datetime', date(), maybe(clock))} + duration(days: ${integer(0, 30)}))`,
      () => call('datetime', clock()),
      () => call('duration', ...spans.map((span) => maybe(() => `${span}: ${integer(-100, 500)}`))),
    );

  const version = () =>
    call('version', ...several(0, 12, () => String(integer(0, pick([3, 100, 2 ** 32 - 1])))));

  const pattern = () =>
    nasty()
      .replace(/[\\.+()[\]]/g, '\\$&')
      .replace(/[{}]/g, '\\$&') + pick(['', '\\d+', '(a|b)*', '[^"]']);
  const digits = (max) => several(1, max, () => integer(0, 9)).join('');
  const decimal = () =>
    term.decimal(`${pick(['', '-'])}${integer(1, 9)}${digits(12)}${maybe(() => `.${digits(12)}`) ?? ''}`);
  const path = () => term.path(`/${several(1, 3, () => pick(['a', 'b c', 'é', 'x.typ', '"q"'])).join('/')}`);
  const tidyName = () => several(1, 3, () => pick(['a', 'fig', 'é', '1', '-', '_', ':', '.'])).join('');
  /** `labelName` draws the odd names: on its own a label can hold more than in a list. */
  const text = (labelName = () => nasty(1)) =>
    oneOf(
      () => term.regex(pattern()),
      () => term.label(oneOf(tidyName, labelName)),
      () => `bytes(range(${integer(0, 200)}))`,
      from('0.12') && decimal,
      from('0.15') && path,
    );

  const element = () => pick(['heading', 'figure', 'footnote', 'metadata', 'math.equation']);
  const builtIn = (source) => term.func(source, source.split('.').at(-1));
  const defined = (word) => term.func(`{ let ${word}() = none; ${word} }`, word);
  const name = () =>
    oneOf(
      () => builtIn(oneOf(element, () => pick(['text', 'table', 'list.item', 'rect']))),
      () => ({ ...builtIn(pick(['calc.pow', 'color.hsl', 'numbering'])), as: 'function' }),
      () => ({ ...defined(pick(['f', 'é', '_x']) + pick(['', '-1', 'oo_bar'])), as: 'function' }),
      () => term.func('(x => x)'),
      () =>
        term.type(pick(['int', 'str', 'bool', 'relative', 'length', 'color', 'content', 'label', 'stroke'])),
      () => ((word) => term.module(word, word))(pick(['calc', 'sys', 'math', 'sym'])),
    );

  // A word in quotes could as well be a user's string, so it takes a hint.
  const style = (word) => ({
    ...term.built(`cite(<a>, style: "${word}").style`, { type: 'csl-style', name: word }),
    as: 'csl-style',
  });
  const placeholder = () =>
    oneOf(
      () => term.location,
      () => term.styles,
      !from('0.13') && (() => term.built('plugin("empty.wasm")', { type: 'plugin' })),
      !from('0.13') && (() => style(pick(['apa', 'ieee', 'mla', 'nature']))),
    );

  return {
    families: { dimension, color, gradient, tiling, stroke, keyword, time, version, text, name, placeholder },
    parts: { nasty, pattern, tidyName, element, length, processColor },
  };
}
