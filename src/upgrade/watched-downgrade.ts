import { read } from '../../grammar/read.js';
import { everyRelease, type ReleaseSet } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Float, Value } from '../../grammar/types.js';
import { limits } from '../base/limits.js';
import type { Place, Steps } from '../base/path.js';
import { isObject } from '../base/plain-data.js';
import { startsRoot, type Operation, type Replacement, type Tree } from '../tree/tree.js';
import { namesNewer, releaseSetOf } from '../values/options.js';
import { DowngradeOperation } from './downgrade-operation.js';
import { toPlan, type DowngradeOptions } from './options.js';
import { Recognizer, type OldSign } from './recognize.js';
import { Elements } from './slot.js';

/** Whether `found` has every member of `value`. It may have more, where a newer release prints more. */
function holdsAllOf(value: unknown, found: unknown): boolean {
  if (!isObject(value) || !isObject(found)) return value === found || Object.is(value, found);
  if (Array.isArray(value)) return value.every((item, index) => holdsAllOf(item, found[index]));
  return Object.keys(value).every((key) => key === 'repr' || holdsAllOf(value[key], found[key]));
}

/** A downgrade that also notes what its user must hear of: roots that are not tagged, and values that lose something. */
export class WatchedDowngrade implements Operation {
  readonly maxNesting = limits.taggedNesting;
  /** The first sign of an old export. */
  old: (Place & OldSign) | undefined;
  /** The first such sign in a root that the downgrade has changed all the same. */
  changedOld: (Place & OldSign) | undefined;
  /** The first value whose string says less than the value. */
  shortened: (Place & { text: string }) | undefined;
  /** The first float that JSON writes as `null`. */
  float: Place | undefined;

  private root = -1;
  private oldInRoot: (Place & OldSign) | undefined;
  private editsBeforeRoot = 0;
  private readonly releases: ReleaseSet;
  private readonly recognizer: Recognizer;
  private readonly downgrade: DowngradeOperation;

  /** Reading each string back takes time, so it is done only if `readsBack`. */
  constructor(options: DowngradeOptions, readsBack: boolean) {
    const { typst, release, plainDictionaries } = options;
    // A file can hold elements that the release it is bound for lacks.
    const plan = {
      ...toPlan({ typst, release, plainDictionaries }),
      elements: new Elements(undefined, namesNewer(options)),
    };
    this.releases = releaseSetOf(options);
    this.recognizer = new Recognizer(plan, false);
    this.downgrade = new DowngradeOperation(options, readsBack ? this.readBack.bind(this) : undefined);
  }

  get hasEdited(): boolean {
    return this.downgrade.edits > 0;
  }

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    if (startsRoot(steps)) {
      this.root++;
      this.oldInRoot = undefined;
      this.editsBeforeRoot = this.downgrade.edits;
    }
    const sign = this.oldInRoot ? undefined : this.recognizer.evidenceOf(tree, part, steps).old;
    if (sign) this.oldInRoot = { ...sign, root: this.root };
    this.old ??= this.oldInRoot;
    this.downgrade.run(tree, part, steps);
    if (this.downgrade.edits > this.editsBeforeRoot) this.changedOld ??= this.oldInRoot;
  }

  private readBack(value: Value | Float, printed: Replacement, steps: Steps): void {
    if (value.type === 'float') this.float ??= { root: this.root, steps: [...steps] };
    if (value.type === 'float' || typeof printed !== 'string' || this.shortened || printed === value.repr)
      return;
    const readsAsValue = (releases: ReleaseSet): boolean =>
      holdsAllOf(value, read(printed, releases, typeOf(value)).value);
    if (!readsAsValue(this.releases) && !readsAsValue(everyRelease))
      this.shortened = { root: this.root, steps: [...steps], text: printed };
  }
}
