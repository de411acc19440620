// Turns tagged data into terms. Every check is made here, where the path is known.
import { callbackKey } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import type { Nested, Sym } from '../../grammar/types.js';
import { ReprDataError, show } from '../base/errors.js';
import { formatPath, type Steps } from '../base/path.js';
import { isObject } from '../base/plain-data.js';
import { lossIn, lossKinds, type ContentLoss, type LossOptions, type LostPolicy } from '../content/losses.js';
import { hasField, isFamiliar, readElement, unknownRow, type Element as Read } from '../content/reader.js';
import { userData, type FieldType } from '../model/field-type.js';
import { resolvedKey } from '../model/resolved.js';
import type { Row } from '../model/rows.js';
import { tagMembers, toValueOrFloat } from '../tagged/validate.js';
import { Trail } from '../tree/trail.js';
import { code } from './code.js';
import { membersOf, plainData, type Members } from './exact-data.js';
import { lossesByError, lostError, requireIn, unwritableError } from './lost.js';
import { nestedNumbers, type NestedNumbers } from './nested-numbers.js';
import { positionalFields, releasesOf, rowsCalled } from './signatures.js';
import { arrayCode, has, parenthesized } from './syntax.js';
import {
  atom,
  dataOf,
  element as madeUp,
  sequence,
  type Atom,
  type Element,
  type Target,
  type Term,
} from './term.js';
import { floatCode, intCode, stringCode, ValueWriter } from './values.js';

/** Where a node stands: what the place can hold, and the element around it, sequences and styles aside. */
interface Place {
  type: FieldType;
  parent?: Read;
}

const labelPlace: Place = { type: { natives: [], values: ['label'], keywords: [] } };

const contentType: FieldType = { natives: ['content'], values: [], keywords: [] };
const fileFields = ['path', 'source', 'sources'];

const takesContent = ({ natives }: FieldType): boolean => natives.includes('content');

const stringOf = (node: unknown): string | undefined => (typeof node === 'string' ? node : undefined);

/** An object with keys that its `type` does not have is no tagged value. */
function tagOf(members: Members): string | undefined {
  const tag = stringOf(members.get('type')) ?? '';
  const tagged = tagMembers().get(tag);
  return tagged && [...members.keys()].every((key) => tagged.has(key)) ? tag : undefined;
}

const holdsContent = (members: Members): boolean =>
  [...members.values()].flat().some((member) => typeof membersOf(member)?.get('func') === 'string');

/** Among the user's data, an object that the table does not know may be a plain dictionary with a key `func`. */
function elementOf(members: Members, { type, parent }: Place): Read | undefined {
  if (typeof members.get('func') !== 'string') return undefined;
  const data = { ...Object.fromEntries(members), [resolvedKey]: plainData(members.get(resolvedKey)) };
  const element = readElement(data, parent?.row.fullName.split('.')[0])!;
  return takesContent(type) || isFamiliar(element) || (type.any && holdsContent(members))
    ? element
    : undefined;
}

/** The settings that are no field of an element's row. */
const otherSettings =
  /^(text\.(weight|style|fill|size|font|lang|region|case)|math\.(variant|bold|italic|size))$/;

export class Reader {
  /** Set inside a tagged value, whose own members have been checked. */
  private valueSteps: Steps | undefined;
  /** What the `repr` of that value adds to its members. */
  private numbers: NestedNumbers | undefined;
  private trail: Trail;
  private readonly policy: LostPolicy;
  /** The body of an element that cannot be written is read a second time. */
  private readonly told = new Set<string>();

  constructor(
    private readonly target: Target,
    private readonly options: LossOptions,
    steps: Steps,
  ) {
    this.trail = new Trail(steps);
    this.policy = options.lost ?? 'error';
  }

  /** The term for the whole data. If that is left out, `none`. */
  root(node: unknown, parent?: Read): Term {
    return this.unlessLost(() => this.read(node, { type: userData, parent })) ?? atom('none');
  }

  private get path(): Steps {
    return this.valueSteps ?? this.trail.steps;
  }

  private at<T>(step: string | number, read: () => T): T {
    return this.trail.at(step, read);
  }

  private unlessLost<T>(read: () => T): T | undefined {
    const { depth } = this.trail;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReprDataError) || error.code !== 'unprintable') throw error;
      this.trail = new Trail(this.trail.steps.slice(0, depth));
      return void this.lose(error);
    }
  }

  /** Throws, unless the caller has asked to go on. */
  private lose(error: ReprDataError): void {
    if (this.policy === 'error') throw error;
    const { path, reason } = error;
    this.tell(lossesByError.get(error) ?? { kind: 'format', description: 'a value', path, hint: reason });
  }

  private tell(loss: ContentLoss): void {
    const key = `${loss.path} ${loss.description}`;
    if (!this.options.onLost || this.told.has(key)) return;
    this.told.add(key);
    this.options.onLost(loss);
  }

  private require(isAllowed: unknown, { type }: Place, found: unknown): void {
    if (isAllowed || type.any) return;
    const expected = [
      ...type.natives,
      ...type.values,
      ...type.keywords.map(show),
      ...(type.items ? ['an array'] : []),
      ...(type.entries || type.otherEntries ? ['a dictionary'] : []),
    ];
    const isOld = typeof found === 'string' && type.values.length > 0;
    const reason = `expected ${expected.join(' or ')}, found ${show(plainData(found))}`;
    throw new ReprDataError(
      'malformed',
      this.path,
      reason,
      isOld ? 'upgrade an old export first' : undefined,
    );
  }

  private read(node: unknown, place: Place): Term {
    if (Array.isArray(node)) return this.array(node, place);
    const members = membersOf(node);
    if (!members) return this.scalar(node, place);
    if (this.valueSteps && members.get('type') === 'symbol') return this.symbol(node as Sym);
    const element = elementOf(members, place);
    if (element) {
      this.require(takesContent(place.type), place, node);
      return this.content(element, members, place);
    }
    const tag = tagOf(members);
    if (tag === undefined) return this.dictionary(members, place);
    if (tag !== 'dictionary') {
      this.require(place.type.values.length > 0, place, node);
      return this.value(plainData(node), place);
    }
    const entries = membersOf(members.get('entries'));
    if (!entries)
      throw new ReprDataError('malformed', this.path, 'expected a dictionary to have an object `entries`');
    // An upgrade makes a dictionary of an element that the table lacks.
    const isNewer =
      takesContent(place.type) && readElement({ type: tag, entries: Object.fromEntries(entries) });
    return this.at('entries', () => (isNewer ? this.read(entries, place) : this.dictionary(entries, place)));
  }

  private scalar(node: unknown, place: Place): Atom {
    const { natives, keywords } = place.type;
    if (typeof node === 'string') {
      this.require(natives.includes('str') || keywords.includes(node), place, node);
      return atom(stringCode(node, this.path), node);
    }
    if (node === null || typeof node === 'boolean') {
      this.require(natives.includes(node === null ? 'none' : 'bool'), place, node);
      return atom(String(node ?? 'none'), node);
    }
    const number = plainData(node) as number | bigint;
    const isInt =
      typeof node === 'bigint' ||
      (Number.isSafeInteger(node) && !this.numbers?.isFloat(node as number) && !Object.is(node, -0));
    this.require(natives.includes(isInt ? 'int' : 'float'), place, number);
    return atom(isInt ? intCode(number, this.path) : floatCode(Number(number), this.target), Number(number));
  }

  /** In user data a lost item leaves `none` in its place. In a field, it takes the whole field with it. */
  private array(node: unknown[], place: Place): Term {
    this.require(place.type.items, place, node);
    const inner = { ...place, type: place.type.items ?? userData };
    const items = node.map((item, index) => {
      const read = (): Term => this.at(index, () => this.read(item, inner));
      return place.type.any ? (this.unlessLost(read) ?? atom('none')) : read();
    });
    return { kind: 'array', items };
  }

  private dictionary(members: Members, place: Place): Term {
    const { any, entries: known, otherEntries } = place.type;
    this.require(known ?? otherEntries, place, members);
    const entries = new Map<string, Term>();
    for (const [key, member] of members) {
      stringCode(key, this.path);
      const read = (): Term =>
        this.at(key, () => this.read(member, { type: known?.get(key) ?? otherEntries ?? userData }));
      const term = any ? this.unlessLost(read) : read();
      if (term) entries.set(key, term);
    }
    return { kind: 'dictionary', entries };
  }

  private value(data: unknown, place: Place): Atom {
    const value = toValueOrFloat(data, this.path);
    if (value.type === 'float') return atom(floatCode(value.value, this.target));
    const [outerSteps, outerNumbers] = [this.valueSteps, this.numbers];
    this.valueSteps ??= [...this.trail.steps];
    try {
      if (value.repr !== undefined && !outerSteps) this.numbers = nestedNumbers(value.repr);
      if (this.numbers?.isTruncated)
        this.lose(lostError(this.path, 'the items after the 40th of a list in this value'));
      const nested = (part: Nested): string => code(this.root(part), this.target);
      const writer = new ValueWriter(this.target, this.valueSteps, nested);
      const written = place.type.any ? writer.code(value) : writer.inField(value);
      return atom(written, value.type === 'label' ? value : undefined);
    } finally {
      [this.valueSteps, this.numbers] = [outerSteps, outerNumbers];
    }
  }

  private symbol({ variants }: Sym): Atom {
    const args = variants.map(({ name, text }) => {
      const parts = (name === undefined ? [text] : [name, text]).map((part) => stringCode(part, this.path));
      return name === undefined ? parts[0]! : arrayCode(parts);
    });
    return atom(`symbol${parenthesized(args)}`);
  }

  /** What takes the place of an element that cannot be written. */
  private standIn({ resolved }: Read, members: Members, place: Place): Element {
    if (this.policy === 'omit') return sequence([]);
    if (resolved.text !== undefined) return this.root({ func: 'text', text: resolved.text }) as Element;
    const key = unknownRow.shown.find((name) => isObject(members.get(name)));
    if (!key) return sequence([]);
    const body = this.at(key, () => this.root(members.get(key)!, place.parent));
    return sequence((body.kind === 'array' ? body.items : [body]).filter(({ kind }) => kind === 'element'));
  }

  private content(element: Read, members: Members, place: Place): Element {
    const write = (): Element => {
      if (element.row.role === 'styled') return this.styled(element, members, place);
      const { row } = element;
      if (row === unknownRow)
        throw unwritableError(
          this.path,
          'no known element has this name and these fields',
          lossKinds['unknown-element'][0],
          'unknown-element',
        );
      if (row.madeBy === 'typst' || members.has(callbackKey) || hasLostItsBody(row, members))
        throw this.lostInside(element);
      return this.element(element, members, place);
    };
    return this.unlessLost(write) ?? this.standIn(element, members, place);
  }

  private lostInside({ data: { func }, row }: Read): ReprDataError {
    if (func === 'sequence') return lostError(this.path, 'the children of this sequence', 'children');
    return lostError(
      this.path,
      `the code that made this ${func} element`,
      row.role === 'late' ? 'context' : 'value',
    );
  }

  /** No compiler can tell that nothing else was set. In a formula, though, hardly anything else can be. */
  private styled({ resolved }: Read, members: Members, place: Place): Element {
    const settings = membersOf(membersOf(members.get(resolvedKey))?.get('set'));
    const lost = lostError(this.path, 'the set and show rules of this styled content', 'styles');
    if (!resolved.set || !settings?.size || !members.has('child')) throw lost;
    if (!place.parent?.row.fullName.startsWith('math.')) {
      if (this.policy !== 'body') throw lost;
      this.lose(lost);
    }
    const styled = madeUp('styled');
    styled.fields.set(
      'child',
      this.at('child', () => this.read(members.get('child'), { type: contentType, parent: place.parent })),
    );
    for (const [name, node] of settings) {
      const term = this.unlessLost(() =>
        this.at(resolvedKey, () => this.at('set', () => this.at(name, () => this.setting(name, node)))),
      );
      if (term) styled.fields.set(name, term);
    }
    return this.labelled(styled, members);
  }

  /** The name is written as code, so it must be one that the table has. */
  private setting(name: string, node: unknown): Term {
    if (otherSettings.test(name)) return this.read(node, { type: userData });
    const [, func = '', key = ''] = /^(.*)\.(.*)$/.exec(name) ?? [];
    const row = rowsCalled(func).find(({ optional, madeBy }) => Object.hasOwn(optional, key) && !madeBy);
    if (!row) throw unwritableError(this.path, `no known set rule has the name ${show(name)}`, 'a set rule');
    return this.field(row, key, node);
  }

  private element(read: Read, members: Members, place: Place): Element {
    const { row } = read;
    // Typst's own `text`, `space` and the like keep their names, since no function makes them.
    const name = row.madeBy ? (row.renamedTo ?? read.data.func) : row.fullName;
    if (name === 'symbol') this.target.mayBeOld = false;
    // A symbol is written as text for the releases that lack it.
    else requireIn(this.target, releasesOf(row), this.path, `the element ${name}`);
    const element: Element = { ...madeUp(name), row, positional: positionalFields(row, this.target.release) };
    const parent = name === 'sequence' ? place.parent : read;

    for (const [key, node] of members) {
      if (['func', 'label', resolvedKey].includes(key) || row.computed?.includes(key)) continue;
      // 0.11 exports its default theme as `none`, but does not take that.
      if (key === 'theme' && node === null && !has(this.target, 'rawWithoutTheme')) continue;
      const write = (): Term => this.at(key, () => this.field(row, key, node, parent));
      const term = Object.hasOwn(row.required, key) ? write() : this.unlessLost(write);
      // An augmentation exports a stroke of `auto`, but does not take one.
      if (
        key === 'augment' &&
        term?.kind === 'dictionary' &&
        (term.entries.get('stroke') as Atom)?.code === 'auto'
      )
        term.entries.delete('stroke');
      if (term) element.fields.set(key, term);
    }
    this.requireFields(read, element);
    if (name === 'image' && dataOf(element, 'path') === '')
      throw lostError(this.path, 'the data of this image');
    if (lossIn(read, place.parent) === 'list-kind') {
      element.isKindLost = true;
      this.loseKind();
    }
    return this.labelled(element, members);
  }

  /** Most lists would be refused if this were an error by default. */
  private loseKind(): void {
    const [description, hint] = lossKinds['list-kind'];
    if (this.options.lost === 'error')
      throw new ReprDataError('unprintable', this.path, `the export has lost ${description}`, hint);
    if (this.options.onLost) this.tell({ kind: 'list-kind', description, path: formatPath(this.path), hint });
  }

  private field(row: Row, key: string, node: unknown, parent?: Read): Term {
    const shape = hasField(row, key) ? (row.required[key] ?? row.optional[key]) : undefined;
    // A file's name is `path` or `source` by release, but always the first argument.
    const isAnywhere = fileFields.includes(key) || row.fullName === 'sequence';
    if (!shape || !(isAnywhere || shape({ releases: this.target.release })))
      requireIn(this.target, 0, this.path, `the field \`${key}\` of ${row.fullName}`);
    return this.read(node, { type: shape!({ releases: everyRelease })!, parent });
  }

  private requireFields({ data, row }: Read, { fields }: Element): void {
    const view = { releases: this.target.release };
    const hasFile = fileFields.some((key) => fields.has(key));
    for (const [key, shape] of Object.entries(row.required))
      if (!fields.has(key) && shape(view) && !hasFile && !row.computed?.includes(key))
        throw new ReprDataError('malformed', this.path, `expected ${data.func} to have a field \`${key}\``);
  }

  private labelled(element: Element, members: Members): Element {
    const node = members.get('label');
    if (node !== undefined)
      element.label = this.unlessLost(() => this.at('label', () => this.label(node, element.name)));
    return element;
  }

  private label(node: unknown, name: string): string {
    const label = (this.read(node, labelPlace) as Atom).data as { name: string } | undefined;
    if (!label) throw new ReprDataError('malformed', this.path, 'expected a label');
    if (name === 'space' || name === 'parbreak')
      throw unwritableError(this.path, `no label can be put on a ${name}`, 'a label');
    return label.name;
  }
}

/** Old releases leave these out, and a block that Typst itself made has `auto` in place of its body. */
const hasLostItsBody = ({ fullName }: Row, members: Members): boolean =>
  (fullName === 'sequence' && !members.has('children')) ||
  (fullName === 'par' && !members.has('body') && !members.has('children')) ||
  (fullName === 'block' && membersOf(members.get('body'))?.get('type') === 'auto');
