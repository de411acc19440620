// What every format shares while it renders one piece of content: overrides, settings, limits, losses and paths.
import type { Release } from '../../grammar/releases.js';
import { ReprDataError, show, type DataErrorCode } from '../base/errors.js';
import { formatPath, type Steps } from '../base/path.js';
import { isObject, isRecord } from '../base/plain-data.js';
import type { Settings } from '../model/resolved.js';
import type { Role } from '../model/roles.js';
import { Depth, ElementFault } from './check.js';
import {
  checkLossOptions,
  lossIn,
  lossKinds,
  type ContentLoss,
  type LossKind,
  type LossOptions,
} from './losses.js';
import { Overrides } from './overrides.js';
import { hasField, isDictionary, readElement, unknownRow, type Element } from './reader.js';
import { SparePositions } from './table-layout.js';

/** What the pieces of content of one run share. */
export class Run {
  readonly sparePositions = new SparePositions();
  /** How many footnotes the earlier pieces had. */
  footnotes = 0;
  hasFormulas = false;
}

/** Where a piece of content stands. */
export interface Surroundings {
  steps?: Steps;
  /** The settings in force there. */
  settings?: Settings;
  run?: Run;
  /** The release that exported it, if that is known. */
  release?: Release;
}

type Links = Map<unknown, [parent: unknown, step: string | number]>;

/** For each array and object, the one that holds it. A dictionary's `entries` is no step. */
function linksIn(root: unknown): Links {
  const links: Links = new Map();
  const unwrapped = (data: unknown): unknown => (isDictionary(data) ? data.entries : data);
  const pending = [unwrapped(root)];
  for (const parent of pending)
    if (isObject(parent))
      for (const key in parent) {
        const child = unwrapped(parent[key]);
        if (!isObject(child) || links.has(child)) continue;
        links.set(child, [parent, Array.isArray(parent) ? Number(key) : key]);
        pending.push(child);
      }
  return links;
}

/** The place of the first number, boolean or dictionary in what should be content. A tagged value may stand there. */
function strayIn(part: unknown): [found: unknown, steps: Steps] | undefined {
  if (typeof part === 'string' || part === null || part === undefined) return undefined;
  if (!Array.isArray(part)) {
    const isValue = isRecord(part) && typeof part.type === 'string' && part.type !== 'dictionary';
    return isValue || (isRecord(part) && (typeof part.func === 'string' || readElement(part)))
      ? undefined
      : [part, []];
  }
  for (let index = 0; index < part.length; index++) {
    const stray = strayIn(part[index]);
    if (stray) return [stray[0], [index, ...stray[1]]];
  }
  return undefined;
}

const maxShownSteps = 32;

interface Open {
  element?: Element;
  settings: Settings;
  outer?: Open;
}

export class Rendering {
  readonly overrides: Overrides | undefined;
  readonly run: Run;
  readonly depth = new Depth();
  private innermost: Open;
  private links: Links | undefined;
  private told: Map<string, Set<unknown>> | undefined;

  constructor(
    readonly content: unknown,
    private readonly options: LossOptions & { elements?: unknown },
    private readonly surroundings: Surroundings = {},
  ) {
    checkLossOptions(options);
    const { elements } = options;
    this.overrides = elements === undefined ? undefined : new Overrides(elements, content, this.depth);
    this.run = surroundings.run ?? new Run();
    this.innermost = { settings: surroundings.settings ?? {} };
  }

  get release(): Release | undefined {
    return this.surroundings.release;
  }

  /** The set rules in force. */
  get settings(): Settings {
    return this.innermost.settings;
  }

  /** The nearest open element with this role. */
  around(role: Role): Element | undefined {
    let open: Open | undefined = this.innermost;
    while (open && open.element?.row.role !== role) open = open.outer;
    return open?.element;
  }

  /** Runs the renderer, and gives its faults their paths. Renderers keep no path as they go. */
  render<T>(write: () => T): T {
    try {
      this.refuseStray(this.content, this.content);
      return write();
    } catch (error) {
      if (!(error instanceof ElementFault)) throw error;
      throw this.error(error.code, error.element, error.message);
    }
  }

  /** The element that `part` is, with the fields that set rules give it. */
  read(part: unknown): Element | undefined {
    const element = readElement(part);
    if (!element) return undefined;
    const { data, row, resolved } = element;
    const settings = resolved.set ? { ...this.settings, ...resolved.set } : this.settings;
    let fields = data;
    for (const name in settings) {
      if (!name.startsWith(row.fullName) || name[row.fullName.length] !== '.') continue;
      const key = name.slice(row.fullName.length + 1);
      if (data[key] === undefined && hasField(row, key)) fields = { ...fields, [key]: settings[name] };
    }
    return fields === data ? element : { ...element, fields };
  }

  /** Checks an element, reports what it lacks, and puts its settings in force until `close`. */
  open(element: Element): void {
    const { data, row, resolved } = element;
    const outer = this.innermost;
    // Nothing is known about the fields of an unknown element.
    if (row !== unknownRow) for (const key of row.shown) this.refuseStray(data[key], data, key);
    if (row.role === 'equation') this.run.hasFormulas = true;
    const kind = lossIn(element, outer.element);
    if (kind) this.lose(kind, element);
    this.innermost = {
      element,
      settings: resolved.set ? { ...outer.settings, ...resolved.set } : outer.settings,
      outer,
    };
  }

  close(): void {
    this.innermost = this.innermost.outer!;
  }

  /** `open` and `close`, for a renderer that recurses, and so has a limit on its depth. */
  inside<T>(element: Element, render: () => T): T {
    this.open(element);
    try {
      return this.depth.inside(element.data, render);
    } finally {
      this.close();
    }
  }

  /** Reports a loss, once for each element. `words` replaces what the kind says. */
  lose(
    kind: LossKind,
    { data }: Element,
    words: Partial<Pick<ContentLoss, 'description' | 'hint'>> = {},
  ): void {
    const { onLost, lost } = this.options;
    if (!onLost && lost !== 'error') return;
    const { description = lossKinds[kind][0], hint = lossKinds[kind][1] } = words;
    if (lost === 'error')
      throw Object.assign(this.error('unprintable', data, `the output would lack ${description}`), { hint });
    this.told ??= new Map();
    const told = this.told.get(description) ?? new Set();
    if (told.has(data)) return;
    this.told.set(description, told.add(data));
    const { innermost } = this;
    const pathOf = (): string => formatPath(this.stepsTo(data, innermost));
    // A path takes a pass over the content, and a caller that only counts never asks for one.
    onLost!({
      kind,
      description,
      get path() {
        return pathOf();
      },
      hint,
    });
  }

  private refuseStray(part: unknown, holder: unknown, key?: string): void {
    const stray = strayIn(part);
    if (!stray) return;
    const [found, steps] = stray;
    const reason = `expected content, found ${isRecord(found) ? 'a dictionary' : show(found)}`;
    throw this.error('malformed', holder, reason, key === undefined ? steps : [key, ...steps]);
  }

  private error(code: DataErrorCode, data: unknown, reason: string, below: Steps = []): ReprDataError {
    return new ReprDataError(code, [...this.stepsTo(data), ...below].slice(0, maxShownSteps), reason);
  }

  /** An element that a renderer made up stands where the nearest real one does. */
  private stepsTo(data: unknown, innermost = this.innermost): Steps {
    const links = (this.links ??= linksIn(this.content));
    let link = links.get(data);
    for (let open: Open | undefined = innermost; !link && open && data !== this.content; open = open.outer)
      link = links.get(open.element?.data);
    const steps: (string | number)[] = [];
    for (; link; link = links.get(link[0])) steps.push(link[1]);
    return [...(this.surroundings.steps ?? []), ...steps.reverse()];
  }
}
