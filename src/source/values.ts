// Tagged values as code. Most of what Typst prints is code already; this writes the rest from the members.
import { colorSpaces } from '../../grammar/forms/color-spaces.js';
import { defaultSpace } from '../../grammar/forms/gradient.js';
import { printFloat } from '../../grammar/forms/number.js';
import { printString } from '../../grammar/forms/string.js';
import { typeWords } from '../../grammar/names.js';
import { builtInModules, newestRelease, only, spellings, type ReleaseSet } from '../../grammar/releases.js';
import type * as Tagged from '../../grammar/types.js';
import { ReprDataError, show } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { readElement, unknownRow } from '../content/reader.js';
import type { Row } from '../model/rows.js';
import { printChecked } from '../values/print.js';
import { lostError, requireIn } from './lost.js';
import { releasesOf } from './signatures.js';
import { arrayCode, has, isName, keyCode, labelCode, parenthesized } from './syntax.js';
import type { Target } from './term.js';

/** A release whose printed forms are closest to code: ASCII minus signs, and no misnamed colour. */
const plainPrinter = (): ReleaseSet => only(newestRelease);

/** Typst counts lengths in a unit that makes each of these whole. */
const unitsPerPoint = 127;
const unitsPerMetric = { cm: 3600, mm: 360 };

/** The types that a document cannot name. */
const hiddenTypes = ['styles', 'csl-style', 'counter-update', 'state-update', 'bibliography'];

export function floatCode(value: number, target: Target): string {
  if (Number.isFinite(value) || has(target, 'floatConstants')) return printFloat(value, plainPrinter());
  return Number.isNaN(value) ? 'float("nan")' : `${value < 0 ? '-' : ''}calc.inf`;
}

const maxInt = 2n ** 63n - 1n;

export function intCode(value: number | bigint, steps: Steps): string {
  if (value > maxInt || value < -maxInt - 1n)
    throw new ReprDataError('malformed', steps, `expected an integer of at most 64 bits, found ${value}`);
  // Typst reads the digits before the sign, and those of the least int are one too many.
  return value < -maxInt ? `-${maxInt} - 1` : String(value);
}

export function stringCode(text: string, steps: Steps): string {
  if (!/\p{Surrogate}/u.test(text)) return printString(text);
  throw new ReprDataError(
    'malformed',
    steps,
    `expected Unicode text, found half a character in ${show(text)}`,
  );
}

/** `name: value`, for the members that are set. */
const named = (members: Record<string, string | false | undefined>): string[] =>
  Object.entries(members).flatMap(([name, code]) => (code ? [`${name}: ${code}`] : []));

/** Writes one tagged value, which stands at `steps`. */
export class ValueWriter {
  constructor(
    private readonly target: Target,
    private readonly steps: Steps,
    /** Writes what a state, arguments or `.where` holds. */
    private readonly nested: (data: Tagged.Nested) => string,
  ) {}

  /** A field converts what it is given, so there `50%` is enough for a relative, and `1pt` for a stroke. */
  inField(value: Tagged.Value): string {
    if (value.type === 'relative') return this.sum({ '%': value.percent, pt: value.pt, em: value.em });
    return (value.type === 'stroke' && this.shortStroke(value)) || this.code(value);
  }

  code(value: Tagged.Value): string {
    switch (value.type) {
      case 'length':
        return this.sum({ pt: value.pt, em: value.em });
      case 'relative':
        return `${this.quantity(value.percent, '%')} + ${this.sum({ pt: value.pt, em: value.em })}`;
      case 'ratio':
        return this.quantity(value.percent, '%');
      case 'angle':
        return this.quantity(value.deg, 'deg');
      case 'fraction':
        return this.quantity(value.fr, 'fr');
      case 'gradient':
        return this.gradient(value);
      case 'stroke':
        return this.stroke(value);
      case 'label':
        return this.label(value.name);
      case 'type':
        return this.type(value);
      case 'function':
        return this.func(value.name);
      case 'module':
        return this.module(value.name ?? '');
      case 'selector':
        return this.selector(value, true);
      case 'counter':
        return `counter(${typeof value.key === 'string' ? this.string(value.key) : this.selector(value.key)})`;
      case 'state':
        return `state${parenthesized([this.string(value.key), this.nested(value.init)])}`;
      case 'arguments':
        return this.arguments(value.items);
      case 'bytes':
        if (value.data || value.length === 0) return `bytes(${arrayCode((value.data ?? []).map(String))})`;
        throw lostError(this.steps, 'the data of these bytes');
      case 'csl-style':
        if (value.name !== undefined) return this.string(value.name);
        throw lostError(this.steps, 'the file of this citation style');
      case 'tiling':
        throw lostError(this.steps, 'the body of this tiling');
      case 'location':
      case 'styles':
      case 'plugin':
      case 'opaque':
        throw lostError(this.steps, `what this ${value.type} value stood for`);
      default:
        return this.printed(value);
    }
  }

  /** Refuses what the release lacks or Typst cannot hold. The `repr` is a file's own text, so it is never used. */
  private printed(value: Tagged.Value): string {
    const members = { ...value };
    delete (members as { repr?: string }).repr;
    printChecked(members, this.target.release, this.steps);
    const text = printChecked(members, plainPrinter(), this.steps);
    return text.replace(/\(\n +|,\n\)/g, (layout) => layout.replace(/[,\s]/g, '')).replace(/\n +/g, ' ');
  }

  private string(text: string): string {
    return stringCode(text, this.steps);
  }

  private quantity(amount: number, unit: string): string {
    const number = floatCode(amount, this.target);
    return Number.isFinite(amount) ? number.replace(/\.0$/, '') + unit : `${number} * 1${unit}`;
  }

  /** `2.5cm` for `70.86614173228347pt`, if Typst makes exactly these points of it. */
  private metric(pt: number): string | false {
    if (!has(this.target, 'floatConstants') || Number(pt.toFixed(4)) === pt) return false;
    const units = Object.entries(unitsPerMetric);
    for (const [unit, size] of Math.abs(pt * unitsPerPoint) < unitsPerMetric.cm ? units.reverse() : units) {
      const amount = Number(((pt * unitsPerPoint) / size).toFixed(4));
      if ((amount * size) / unitsPerPoint === pt) return this.quantity(amount, unit);
    }
    return false;
  }

  /** `50% - 2pt`: the parts that are not zero. */
  private sum(amounts: Record<string, number>): string {
    const parts = Object.entries(amounts).filter(([, amount]) => amount !== 0);
    const code = parts
      .map(([unit, amount]) => (unit === 'pt' && this.metric(amount)) || this.quantity(amount, unit))
      .join(' + ');
    return code.replaceAll('+ -', '- ') || '0pt';
  }

  private gradient(value: Tagged.Gradient): string {
    requireIn(this.target, spellings.gradients, this.steps, 'gradients');
    const ratio = (percent: number): string => this.quantity(percent, '%');
    const point = (both: readonly number[]): string => arrayCode(both.map(ratio));
    const { space } = value;
    const options = named({
      angle: value.kind !== 'radial' && value.angle !== 0 && this.quantity(value.angle, 'deg'),
      center: value.kind !== 'linear' && String(value.center) !== '50,50' && point(value.center),
      ...(value.kind === 'radial' && {
        radius: value.radius !== 50 && ratio(value.radius),
        'focal-center':
          String(value['focal-center']) !== String(value.center) && point(value['focal-center']),
        'focal-radius': value['focal-radius'] !== 0 && ratio(value['focal-radius']),
      }),
      space:
        typeof space !== 'string'
          ? this.printed(space)
          : space !== defaultSpace && (space === 'rgb' ? space : colorSpaces[space].call),
      relative: value.relative && this.string(value.relative),
    });
    const stops = value.stops.map(({ color, offset }) => `(${this.printed(color)}, ${ratio(offset)})`);
    return `gradient.${value.kind}${parenthesized([...stops, ...options])}`;
  }

  /** `1pt + rgb("#ff4136")`, or either part, if the stroke has nothing else. */
  private shortStroke({ paint, thickness, cap, join, dash, 'miter-limit': limit }: Tagged.Stroke): string {
    if ([cap, join, dash, limit].some((member) => member !== undefined)) return '';
    return [thickness, paint].flatMap((part) => (part ? [this.code(part)] : [])).join(' + ');
  }

  private stroke(value: Tagged.Stroke): string {
    const { paint, thickness, cap, join, dash, 'miter-limit': limit } = value;
    const short = paint && thickness && this.shortStroke(value);
    if (short) return short;
    const lengths = dash?.array.map((entry) => (entry === 'dot' ? '"dot"' : this.code(entry)));
    const members = named({
      paint: paint && this.code(paint),
      thickness: thickness && this.code(thickness),
      cap: cap && this.string(cap),
      join: join && this.string(join),
      dash: dash
        ? `(array: ${arrayCode(lengths!)}, phase: ${this.code(dash.phase)})`
        : dash === null && 'none',
      'miter-limit': limit !== undefined && floatCode(limit, this.target),
    });
    if (has(this.target, 'constructors')) return `stroke${parenthesized(members)}`;
    return `line(stroke: ${members.length > 0 ? parenthesized(members) : '(:)'}).stroke`;
  }

  private label(name: string): string {
    this.string(name);
    // Only the printer knows which releases have an empty label.
    if (name === '') printChecked({ type: 'label', name }, this.target.release, this.steps);
    return labelCode(name);
  }

  private type({ name }: Tagged.Type): string {
    if (hiddenTypes.includes(name)) throw lostError(this.steps, `a value of the internal type ${name}`);
    const words = typeWords.filter((word) => word.name === name);
    const releases = words.reduce((set, word) => set | word.releases, 0);
    requireIn(this.target, releases, this.steps, `the type ${name}`);
    if (name === 'none' || name === 'auto') return `type(${name})`;
    if (name === 'tiling') return words.find((word) => word.releases & this.target.release)!.printed;
    return name === 'spot' ? 'color.spot' : name;
  }

  /** A name in a file could be that of any function, so only those of Typst's elements are trusted. */
  private func(name: string | undefined, fields: string[] = []): string {
    const rowWith = (keys: string[]): Row =>
      readElement({ ...Object.fromEntries(keys.map((key) => [key, null])), func: name ?? '' })!.row;
    const row = [fields, []].map(rowWith).find((row) => row !== unknownRow);
    if (!row || row.madeBy)
      throw lostError(
        this.steps,
        `the code of ${name === undefined ? 'this function' : `the function ${show(name)}`}`,
      );
    // `page` is no longer exported, but still names the page counter.
    if (name !== 'page') requireIn(this.target, releasesOf(row), this.steps, `the function ${name}`);
    return row.fullName;
  }

  private module(name: string): string {
    if (!Object.hasOwn(builtInModules, name)) throw lostError(this.steps, 'the definitions of this module');
    requireIn(
      this.target,
      builtInModules[name as keyof typeof builtInModules],
      this.steps,
      `the module ${name}`,
    );
    return name;
  }

  /** A function, label or regex passes for a selector as an argument, but has no selector's type or methods. */
  private selector(value: Tagged.Selector, needsType = false): string {
    const converted = (code: string): string => (needsType ? `selector(${code})` : code);
    const method = (receiver: Tagged.Selector, args: Tagged.Selector[], ...rest: string[]): string =>
      `${this.selector(receiver, true)}.${value.kind}${parenthesized([...args.map((one) => this.selector(one)), ...rest])}`;
    switch (value.kind) {
      case 'element': {
        const func = this.func(value.element, Object.keys(value.where ?? {}));
        if (!value.where) return converted(func);
        const fields = Object.entries(value.where).map(([name, data]) => ({ name, value: data }));
        return `${func}.where${this.argumentList(fields)}`;
      }
      case 'label':
        return converted(this.label(value.name));
      case 'regex':
        return converted(`regex(${this.string(value.pattern)})`);
      case 'or':
      case 'and':
        // Typst puts the receiver last.
        return method(value.selectors.at(-1)!, value.selectors.slice(0, -1));
      case 'before':
      case 'after': {
        const boundary = value.kind === 'before' ? value.end : value.start;
        return method(value.selector, [boundary], ...named({ inclusive: !value.inclusive && 'false' }));
      }
      case 'within':
        requireIn(this.target, spellings.withinSelector, this.steps, '`within` selectors');
        return method(value.selector, [value.ancestor]);
      default:
        throw lostError(this.steps, `what this ${value.kind} selector stood for`);
    }
  }

  private arguments(items: Tagged.Argument[]): string {
    return (has(this.target, 'constructors') ? 'arguments' : '((..all) => all)') + this.argumentList(items);
  }

  /** A name that is odd, or that comes again, can only be spread from a dictionary. */
  private argumentList(items: Tagged.Argument[]): string {
    const seen = new Set<string>();
    return parenthesized(
      items.map(({ name, value }) => {
        if (name === undefined) return this.nested(value);
        this.string(name);
        const pair = `${keyCode(name)}: ${this.nested(value)}`;
        const isSimple = isName(name) && !seen.has(name);
        seen.add(name);
        return isSimple ? pair : `..(${pair})`;
      }),
    );
  }
}
