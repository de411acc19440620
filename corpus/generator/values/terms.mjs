// A term is a Typst expression with the value that it stands for: `{ source, value }`. The value comes from how
// the term was built, or from a question to the compiler. Any part of it may be a function of the release.
import { quote } from '../compilers/index.js';
import { isSince } from '../ranges.mjs';

/** Stands for what `describe` in describe.typ says of an expression. */
export class Question {
  constructor(source) {
    this.source = source;
  }
}

/** Stands for the result of an expression that does its own describing. */
export class Description extends Question {}

export const built = (source, value) => ({ source, value });

/** Wherever a term is expected, a bare source means that its accessors give its value. */
export const toTerm = (term) => (typeof term === 'string' ? built(term, new Question(term)) : term);
const sourceOf = (term) => toTerm(term).source;
const valueOf = (term) => toTerm(term).value;
const ask = (source) => new Question(source);

// These pass through the compiler, whose own units decide which way a half is rounded.
const percent = (number) => new Description(`percent(${number}%)`);
const degrees = (number) => new Description(`degrees(${number}deg)`);
const sizeOf = (both) => both.map((side) => ask(`${side}pt`));
const listOf = (both, unit) => `(${both.map((side) => side + unit).join(', ')})`;
const named = (options) =>
  Object.entries(options).flatMap(([name, source]) => (source === undefined ? [] : [`${name}: ${source}`]));

export const auto = built('auto', { type: 'auto' });
export const direction = (value) => built(value, { type: 'direction', value });
export const type = (name, source = name) => built(source, { type: 'type', name });
export const func = (source, name) => built(source, { type: 'function', ...(name && { name }) });
export const module = (source, name) => built(source, { type: 'module', ...(name && { name }) });
export const string = (text) => built(quote(text), text);
export const regex = (pattern) => built(`regex(${quote(pattern)})`, { type: 'regex', pattern });
export const label = (name) => built(`label(${quote(name)})`, { type: 'label', name });
export const decimal = (value) => built(`decimal("${value}")`, { type: 'decimal', value });
export const path = (written, value = written) => built(`path(${quote(written)})`, { type: 'path', value });
export const location = built('here()', { type: 'location' });
export const styles = built('text(red)[a].styles', { type: 'styles' });

export const spot = (name, fallback) =>
  built(`color.spot(${name === null ? 'none' : quote(name)}, ${sourceOf(fallback)})`, {
    type: 'spot',
    name,
    fallback: valueOf(fallback),
  });

export const tint = (colorant, amount) =>
  built(`${colorant.source}.tint(${amount}%)`, {
    type: 'spot-color',
    colorant: colorant.value,
    tint: percent(amount),
  });

const directionAngles = { ltr: 0, ttb: 90, rtl: 180, btt: 270 };
const scopedSpaces = ['hsl', 'hsv', 'linear-rgb'];

function gradientShape(kind, options) {
  const { center = [50, 50], radius = 50, focalCenter = center, focalRadius = 0 } = options;
  const written = directionAngles[options.dir] ?? options.angle ?? 0;
  // A quarter turn prints as a word or not at all, which drops the full turns.
  const isQuarter = written % (kind === 'linear' ? 90 : 360) === 0;
  const angle = degrees(isQuarter ? ((written % 360) + 360) % 360 : written);
  if (kind === 'linear') return { angle };
  if (kind === 'conic') return { angle, center: center.map(percent) };
  return {
    center: center.map(percent),
    radius: percent(radius),
    'focal-center': focalCenter.map(percent),
    'focal-radius': percent(focalRadius),
  };
}

/** Angles are in degrees and the other numbers in percent. `then` is a method call, such as `.sharp(3)`. */
export function gradient(kind, stops, options = {}) {
  const { dir, angle, center, radius, focalCenter, focalRadius, space, relative, then = '' } = options;
  const withUnit = (number, unit) => (number === undefined ? undefined : number + unit);
  const settings = named({
    dir,
    angle: withUnit(angle, 'deg'),
    center: center && listOf(center, '%'),
    radius: withUnit(radius, '%'),
    'focal-center': focalCenter && listOf(focalCenter, '%'),
    'focal-radius': withUnit(focalRadius, '%'),
    space: space?.source ?? (scopedSpaces.includes(space) ? `color.${space}` : space),
    relative: relative && quote(relative),
  });
  const source = `gradient.${kind}(${[stops, ...settings].join(', ')})${then}`;
  const offset = kind === 'conic' ? 'quantity((float(at) * 360 * 1deg).deg(), "turn")' : 'percent(at)';
  return built(source, {
    type: 'gradient',
    kind,
    ...gradientShape(kind, options),
    space: space?.value ?? space ?? 'oklab',
    ...(relative && { relative }),
    stops:
      options.stops ??
      new Description(`${source}.stops().map(((paint, at)) => (color: describe(paint), offset: ${offset}))`),
  });
}

/** All numbers are in pt. */
export function tiling(name, size, { spacing, offset } = {}) {
  const settings = named({
    size: listOf(size, 'pt'),
    spacing: spacing && listOf(spacing, 'pt'),
    offset: offset && listOf(offset, 'pt'),
  });
  const isSpaced = spacing?.some((side) => side !== 0);
  return built(`${name}(${settings.join(', ')}, [])`, (release) => ({
    type: 'tiling',
    size: sizeOf(size),
    ...((!isSpaced || isSince(release, '0.15')) && { spacing: sizeOf(spacing ?? [0, 0]) }),
    offset: sizeOf(offset ?? [0, 0]),
  }));
}

/** A stroke whose paint has no accessors. `others` is the source of its other members. */
export function strokeWith(paint, others) {
  const rest = ask(others ? `stroke((${others}))` : 'stroke((:))');
  return built(`stroke((paint: ${sourceOf(paint)}${others ? `, ${others}` : ''}))`, (_, resolve) => ({
    type: 'stroke',
    paint: valueOf(paint),
    ...resolve(rest),
  }));
}

export const array = (...items) =>
  built(`(${items.map(sourceOf).join(', ')}${items.length === 1 ? ',' : ''})`, items.map(valueOf));

const valuesOf = (pairs) => Object.fromEntries(pairs.map(([key, term]) => [key, valueOf(term)]));

export const dictionary = (...pairs) =>
  built(`(${pairs.map(([key, term]) => `${quote(key)}: ${sourceOf(term)}`).join(', ') || ':'})`, {
    type: 'dictionary',
    entries: valuesOf(pairs),
  });

function argumentsFrom(callee, pairs) {
  const sources = pairs.map(([name, term]) => {
    if (name === undefined) return sourceOf(term);
    return /^[a-z]+$/.test(name) ? `${name}: ${sourceOf(term)}` : `..(${quote(name)}: ${sourceOf(term)})`;
  });
  return built(`${callee}(${sources.join(', ')})`, {
    type: 'arguments',
    items: pairs.map(([name, term]) => ({ ...(name !== undefined && { name }), value: valueOf(term) })),
  });
}

const toPair = (item) => (Array.isArray(item) ? item : [undefined, item]);

/** An item is a term, or a name and a term. A sink takes the named ones first, so they are written first. */
export const args = (...items) =>
  argumentsFrom(
    '((..all) => all)',
    [...items.filter(Array.isArray), ...items.filter((item) => !Array.isArray(item))].map(toPair),
  );

/** The constructor keeps the order of the call. */
export const orderedArgs = (...items) => argumentsFrom('arguments', items.map(toPair));

export const state = (key, init) =>
  built(`state(${quote(key)}, ${sourceOf(init)})`, { type: 'state', key, init: valueOf(init) });

/** A variant is a character, or its modifiers and a character. */
export function symbol(...variants) {
  const sources = variants.map((one) => (Array.isArray(one) ? `(${one.map(quote).join(', ')})` : quote(one)));
  const all = variants.map((one) => (Array.isArray(one) ? { name: one[0], text: one[1] } : { text: one }));
  return built(`symbol(${sources.join(', ')})`, (release) => ({
    type: 'symbol',
    variants: isSince(release, '0.13') ? all : [{ text: all[0].text }],
  }));
}

/** A text element. Typst turns a string into one wherever it expects content. */
export const text = (characters) => built(`[#${quote(characters)}]`, { func: 'text', text: characters });

const selector = (source, members) => built(source, { type: 'selector', ...members });

export const select = {
  element: (source) =>
    selector(`selector(${source})`, { kind: 'element', element: source.split('.').at(-1) }),
  where: (source, ...pairs) =>
    selector(`${source}.where(${pairs.map(([name, term]) => `${name}: ${sourceOf(term)}`).join(', ')})`, {
      kind: 'element',
      element: source.split('.').at(-1),
      where: valuesOf(pairs),
    }),
  label: (name) => selector(`selector(${label(name).source})`, { kind: 'label', name }),
  regex: (pattern) => selector(`selector(${regex(pattern).source})`, { kind: 'regex', pattern }),
  location: selector('selector(here())', { kind: 'location' }),
  /** `or` and `and` keep their receiver last. */
  combined: (kind, receiver, ...others) =>
    selector(`${receiver.source}.${kind}(${others.map(sourceOf).join(', ')})`, {
      kind,
      selectors: [...others, receiver].map(valueOf),
    }),
  /** `before` or `after` */
  bounded: (kind, receiver, bound, inclusive) =>
    selector(`${receiver.source}.${kind}(${[bound.source, ...named({ inclusive })].join(', ')})`, {
      kind,
      selector: receiver.value,
      [kind === 'before' ? 'end' : 'start']: bound.value,
      inclusive: inclusive ?? true,
    }),
  within: (receiver, ancestor) =>
    selector(`${receiver.source}.within(${ancestor.source})`, {
      kind: 'within',
      selector: receiver.value,
      ancestor: ancestor.value,
    }),
};

/** The key is a term for a string or a selector. */
export const counter = (key) => built(`counter(${key.source})`, { type: 'counter', key: key.value });
export const pageCounter = counter({ ...select.element('page'), source: 'page' });
