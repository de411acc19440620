// Hints, matched one step at a time as a walk descends.
import { valueTypes, type ValueType } from '../../grammar/names.js';
import { show } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { toValueType } from '../values/options.js';
import type { Decider, Decision } from './decide.js';
import type { Guide } from './guide.js';
import { parseJsonPath, type Segment } from './json-path.js';
import type { Slot } from './slot.js';

/** JSONPath to a type's name, `string` or `dictionary`; or to several, joined by `|`. */
export type Hints = Readonly<Record<string, string>>;

export interface Hint {
  path: string;
  /** The types as the user wrote them. */
  name: string;
  /** Plainest first. */
  types: readonly ValueType[];
  allowsString: boolean;
  /** An object here is a dictionary, even if it looks like content. */
  isDictionary: boolean;
  segments: readonly Segment[];
  isUsed: boolean;
}

const nativeNames = ['string', 'str', 'dictionary'];

function toHint(path: string, name: unknown): Hint {
  if (typeof name !== 'string')
    throw new RangeError(`expected the name of a type for ${show(path)}, found ${show(name)}`);
  const names = name.split('|').map((part) => part.trim());
  const wanted = names
    .filter((part) => !nativeNames.includes(part))
    .map((part) => toValueType(part, ['string', 'dictionary']));
  return {
    path,
    name,
    types: valueTypes.filter((type) => wanted.includes(type)),
    allowsString: names.includes('string') || names.includes('str'),
    isDictionary: names.includes('dictionary'),
    segments: parseJsonPath(path),
    isUsed: false,
  };
}

/** `PATH=TYPE`, as `--as` takes it. */
export function splitHint(text: string): [path: string, type: string] {
  const equals = text.lastIndexOf('=');
  if (equals < 0) throw new RangeError(`expected PATH=TYPE, such as '$..date=datetime', found ${show(text)}`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1)];
}

const countOf = ({ segments }: Hint, counts: (segment: Segment) => boolean): number =>
  segments.filter(counts).length;
const isNamed = ({ step }: Segment): boolean => step !== undefined;
const descends = (segment: Segment): boolean => segment.descends;

/** The hint with more keys and indices sorts later; among equals, the one with fewer `..`. */
const bySpecificity = (one: Hint, other: Hint): number =>
  countOf(one, isNamed) - countOf(other, isNamed) || countOf(other, descends) - countOf(one, descends);

/** A hint, and how many of its segments have matched. */
type Progress = readonly [hint: Hint, matched: number];

/** The hints that can still match at one place or below it. */
export class HintState implements Guide {
  /** The most specific hint for this very place; among equals, the last one given. */
  readonly hint: Hint | undefined;
  private readonly complete: Hint[];
  /** Only steps that some hint names are told apart; `undefined` stands for every other. */
  private readonly children = new Map<string | number | undefined, HintState | undefined>();
  private readonly namedSteps: Set<string | number | undefined>;

  constructor(
    private readonly progress: readonly Progress[],
    private readonly known: Map<string, HintState>,
    private readonly all: readonly Hint[],
  ) {
    this.complete = progress
      .filter(([hint, matched]) => matched === hint.segments.length)
      .map(([hint]) => hint);
    this.hint = this.complete.toSorted(bySpecificity).at(-1);
    this.namedSteps = new Set(progress.map(([hint, matched]) => hint.segments[matched]?.step));
  }

  string(text: string, slot: Slot, decider: Decider): Decision {
    this.markUsed();
    return decider.decide(text, slot, this.hint);
  }

  object(): 'dictionary' | undefined {
    if (!this.hint?.isDictionary) return undefined;
    this.markUsed();
    return 'dictionary';
  }

  private markUsed(): void {
    for (const hint of this.complete) hint.isUsed = true;
  }

  /** The state one step down, or `undefined` where no hint can match any more. */
  child(step: string | number): HintState | undefined {
    const named = this.namedSteps.has(step) ? step : undefined;
    if (!this.children.has(named)) this.children.set(named, this.advance(named));
    return this.children.get(named);
  }

  private advance(step: string | number | undefined): HintState | undefined {
    const next = new Map<string, Progress>();
    for (const [hint, matched] of this.progress) {
      const segment = hint.segments[matched];
      const keep = (count: number): unknown => next.set(`${this.all.indexOf(hint)}:${count}`, [hint, count]);
      if (segment?.descends) keep(matched);
      if (segment && (segment.step === undefined || segment.step === step)) keep(matched + 1);
    }
    if (next.size === 0) return undefined;
    // Sharing equal states keeps their number small however deep the data goes.
    const id = [...next.keys()].join();
    if (!this.known.has(id)) this.known.set(id, new HintState([...next.values()], this.known, this.all));
    return this.known.get(id);
  }
}

export class HintSet {
  private readonly root: HintState | undefined;
  private readonly hints: readonly Hint[];

  constructor(entries: readonly (readonly [path: string, type: unknown])[]) {
    this.hints = entries.map(([path, type]) => toHint(path, type));
    if (entries.length > 0)
      this.root = new HintState(
        this.hints.map((hint) => [hint, 0]),
        new Map(),
        this.hints,
      );
  }

  at(steps: Steps): HintState | undefined {
    return steps.reduce((state, step) => state?.child(step), this.root);
  }

  /** The paths of the hints that have met nothing to apply to. */
  unused(): string[] {
    return this.hints.filter(({ isUsed }) => !isUsed).map(({ path }) => path);
  }
}
