// Random terms of every family. This file adds those that nest: selectors, counters, states and arguments.
import { isSince } from '../ranges.mjs';
import * as term from '../values/terms.mjs';
import { plainTerms } from './plain-terms.mjs';

const { select } = term;
const maxDepth = 3;

/** A maker of terms for each family. */
export function randomTerms(dice, release) {
  const { chance, integer, maybe, number, oneOf, pick, several } = dice;
  const { families, parts } = plainTerms(dice, release);
  const from = (first) => isSince(release, first);

  // Content, and labels in older releases, print unescaped. No reader can find the end of one that holds its own
  // closing bracket before a list's punctuation, nor restore the CR that wrapping drops. Those are left out,
  // with the texts that print like a space or a sequence.
  function unescaped(closer) {
    const text = parts.nasty(1);
    const endsEarly = [',', ')', '\n'].some((next) => text.includes(closer + next));
    return endsEarly || /\r|^ $|^\([[\n]/.test(text) ? unescaped(closer) : text;
  }
  const labelName = () => (from('0.14') ? parts.nasty(1) : unescaped('>'));

  function content(depth) {
    const text = () => term.text(unescaped(']')).source;
    if (depth >= maxDepth) return text();
    const inner = () => content(depth + 1);
    return oneOf(
      text,
      () => pick(['[ ]', '[]', 'linebreak()', 'h(1fr)', 'v(2em, weak: true)']),
      () => `${pick(['strong', 'emph', 'underline', 'footnote'])}(${inner()})`,
      () => `rect(width: ${parts.length()}, fill: ${parts.processColor()}, ${inner()})`,
      () => `text(red, ${inner()})`,
      () => `[${several(2, 4, () => `#${inner()}`).join('')}]`,
    );
  }

  const distinct = (make, count) => [...new Set(several(0, count, make))];
  const word = () => pick(['a', 'b', 'key', 'a-b', 'é', 'body', 'type', '_']);

  function args(depth, isNested) {
    const items = [
      ...distinct(() => (chance(0.1) ? 'a b' : word()), 3).map((name) => [name, nested(depth + 1)]),
      ...several(0, 3, () => nested(depth + 1)),
    ];
    // Older releases print a bare list. On its own it needs a hint; nested, only a mixed one is not a collection.
    if (from('0.13')) return chance(0.5) ? term.args(...items) : term.orderedArgs(...items.reverse());
    return isNested ? term.args(['first', '1'], ...items, '2') : { ...term.args(...items), as: 'arguments' };
  }

  const state = (depth) => term.state(parts.nasty(), nested(depth + 1));

  function selector(depth) {
    const inner = () => selector(depth + 1);
    const isShallow = depth < maxDepth;
    const fields = () =>
      distinct(() => pick(['body', 'kind', 'caption', 'supplement']), 3).map((name) => [
        name,
        nested(depth + 1),
      ]);
    return oneOf(
      () => select.element(parts.element()),
      () => select.label(oneOf(parts.tidyName, labelName)),
      () => select.location,
      () => select.where('figure', ...fields()),
      depth === 0 && (() => select.regex(`x${parts.pattern()}`)),
      isShallow && (() => select.combined(pick(['or', 'and']), inner(), ...several(0, 3, inner))),
      isShallow &&
        (() =>
          select.bounded(
            pick(['before', 'after']),
            inner(),
            inner(),
            maybe(() => chance(0.5)),
          )),
      isShallow && from('0.15') && (() => select.within(inner(), inner())),
    );
  }

  const counter = (depth) =>
    oneOf(
      () => term.pageCounter,
      () => term.counter(term.string(parts.nasty())),
      () => term.counter(selector(depth + 1)),
    );

  const scalar = () =>
    oneOf(
      () => pick(['none', 'true', 'false', 'calc.inf', '(-calc.inf)', 'float("nan")', '2.0', '(-0.0)']),
      () => `(${integer(-1000, 1000)})`,
      () => `(${number(-10, 10)}e${pick([0, 0, -3, -9, 14, 25])})`,
      () => term.string(parts.nasty()),
      () =>
        term.symbol(
          // 0.8 prints a symbol bare, so no reader could tell its quote from the start of a string.
          pick(['α', '→', from('0.9') ? '"' : '→', 'x']),
          ...distinct(() => pick(['b', 'b.c', 'd']), 3).map((name) => [name, '漢']),
        ),
    );

  function plain() {
    const family = pick(Object.keys(families));
    const found = family === 'text' ? families.text(labelName) : families[family]();
    // A nested citation style is a string to every reader.
    return found.value?.type === 'csl-style' ? { ...found, value: found.value.name } : found;
  }

  function nested(depth) {
    if (depth > maxDepth) return oneOf(scalar, plain);
    const inner = () => nested(depth + 1);
    return oneOf(
      scalar,
      scalar,
      plain,
      plain,
      () => content(depth),
      () => (chance(0.1) ? `range(${integer(38, 44)})` : term.array(...several(0, 4, inner))),
      () => term.dictionary(...distinct(() => oneOf(word, parts.nasty), 4).map((key) => [key, inner()])),
      () =>
        oneOf(
          () => args(depth, true),
          () => state(depth),
          () => selector(depth + 1),
          () => counter(depth),
        ),
    );
  }

  return {
    ...families,
    selector: () => (chance(0.7) ? selector(0) : counter(0)),
    nested: () => (chance(0.5) ? state(0) : args(0, false)),
  };
}
