// Turns tagged data into terms. Every check is made here, where the path is known.
import { callbackKey } from '../../grammar/forms/content.js';
import type { ElementName } from '../../grammar/names.js';
import { everyRelease, until } from '../../grammar/releases.js';
import type { Nested, Sym } from '../../grammar/types.js';
import { ReprDataError, show } from '../base/errors.js';
import { isObject } from '../base/plain-data.js';
import type { Element as Row } from '../model/elements.js';
import { userData, type FieldType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { tagMembers, toValueOrFloat } from '../tagged/validate.js';
import { code } from './code.js';
import { membersOf, plainData, type Members } from './exact-data.js';
import { lostError, requireIn, unwritableError, type LostPolicy } from './lost.js';
import { nestedNumbers, type NestedNumbers } from './nested-numbers.js';
import {
  computedFields,
  functionOf,
  positionalFields,
  releasesOf,
  rowFor,
  uncallable,
} from './signatures.js';
import { arrayCode, parenthesized } from './syntax.js';
import { atom, dataOf, sequence, type Atom, type Element, type Target, type Term } from './term.js';
import { floatCode, intCode, stringCode, ValueWriter } from './values.js';

/** Where a node stands: what the place can hold, and the function of the element around it. */
interface Place {
  type: FieldType;
  parent?: string;
}

const labelPlace: Place = { type: { natives: [], values: ['label'], keywords: [] } };

const takesContent = ({ natives }: FieldType): boolean => natives.includes('content');

const stringOf = (node: unknown): string | undefined => (typeof node === 'string' ? node : undefined);

/** An object with keys that its `type` or `func` does not have is a plain dictionary. */
function kindOf(members: Members): 'value' | 'wrapper' | 'element' | 'dictionary' {
  const keys = [...members.keys()];
  const tag = stringOf(members.get('type')) ?? '';
  const tagged = tagMembers().get(tag);
  if (tagged && keys.every((key) => tagged.has(key))) return tag === 'dictionary' ? 'wrapper' : 'value';
  const fields = fieldsOf(stringOf(members.get('func')) ?? '');
  const isField = (key: string): boolean => key === 'func' || fields!.has(key === callbackKey ? 'func' : key);
  return fields && keys.every(isField) ? 'element' : 'dictionary';
}

export class Reader {
  /** Set inside a tagged value, whose own members have been checked. */
  private valueSteps: (string | number)[] | undefined;
  /** What the `repr` of that value adds to its members. */
  private numbers: NestedNumbers | undefined;

  constructor(
    private readonly target: Target,
    private readonly policy: LostPolicy,
    private readonly steps: (string | number)[],
  ) {}

  /** The term for the whole data. If that is left out, `none`. */
  root(node: unknown, parent?: string): Term {
    return this.unlessLost(() => this.read(node, { type: userData, parent })) ?? atom('none');
  }

  private get path(): (string | number)[] {
    return this.valueSteps ?? this.steps;
  }

  private at<T>(step: string | number, read: () => T): T {
    this.steps.push(step);
    try {
      return read();
    } finally {
      this.steps.pop();
    }
  }

  private unlessLost<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (this.policy !== 'error' && error instanceof ReprDataError && error.code === 'unprintable')
        return undefined;
      throw error;
    }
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
    switch (kindOf(members)) {
      case 'value':
        this.require(place.type.values.length > 0, place, node);
        return this.value(plainData(node), place);
      case 'element':
        this.require(takesContent(place.type), place, node);
        return this.content(members, place);
      case 'dictionary':
        if (!members.has('func') || !takesContent(place.type)) return this.dictionary(members, place);
        return this.standIn(members, place, () =>
          unwritableError(this.path, 'no known element has this name and these fields'),
        );
      case 'wrapper': {
        const entries = membersOf(members.get('entries'));
        if (entries) return this.at('entries', () => this.dictionary(entries, place));
        throw new ReprDataError('malformed', this.path, 'expected a dictionary to have an object `entries`');
      }
    }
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
    this.valueSteps ??= [...this.steps];
    try {
      if (value.repr !== undefined && !outerSteps) this.numbers = nestedNumbers(value.repr);
      if (this.numbers?.isTruncated && this.policy === 'error')
        throw lostError(this.path, 'the items after the 40th of a list in this value');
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
  private standIn(members: Members, place: Place, error: () => ReprDataError): Element {
    if (this.policy === 'error') throw error();
    const key = ['body', 'child', 'children'].find((name) => isObject(members.get(name)));
    if (this.policy === 'omit' || !key) return sequence([]);
    const body = this.at(key, () => this.root(members.get(key)!, place.parent));
    return sequence((body.kind === 'array' ? body.items : [body]).filter(({ kind }) => kind === 'element'));
  }

  private content(members: Members, place: Place): Element {
    const name = stringOf(members.get('func')) as ElementName;
    const unknown = (): ReprDataError => lostError(this.path, lossOf(name));
    if (uncallable.includes(name) || members.has(callbackKey) || hasLostItsBody(name, members))
      return this.standIn(members, place, unknown);
    return this.unlessLost(() => this.element(name, members, place)) ?? this.standIn(members, place, unknown);
  }

  private element(name: ElementName, members: Members, place: Place): Element {
    const keys = [...members.keys()].filter((key) => key !== 'func' && key !== 'label');
    const row = rowFor(name, keys, place.parent);
    if (!row) throw new ReprDataError('malformed', this.path, `expected the fields of one kind of ${name}`);
    const func = functionOf(name, row);
    if (name === 'symbol') this.target.mayBeOld = false;
    // A symbol is written as text for the releases that lack it.
    if (name !== 'symbol') requireIn(this.target, releasesOf(name, row), this.path, `the element ${func}`);
    const positional = positionalFields(func, row, this.target.release);
    const element: Element = { kind: 'element', name: func, fields: new Map(), positional };
    const parent = name === 'sequence' ? place.parent : func;

    for (const key of keys) {
      if (computedFields[name]?.includes(key)) continue;
      // 0.11 exports its default theme as `none`, but does not take that.
      if (key === 'theme' && members.get(key) === null && this.target.release & until('0.11')) continue;
      const read = (): Term => this.at(key, () => this.field(name, row, key, members.get(key)!, parent));
      const term = Object.hasOwn(row.required, key) ? read() : this.unlessLost(read);
      // An augmentation exports a stroke of `auto`, but does not take one.
      if (
        key === 'augment' &&
        term?.kind === 'dictionary' &&
        (term.entries.get('stroke') as Atom)?.code === 'auto'
      )
        term.entries.delete('stroke');
      if (term) element.fields.set(key, term);
    }
    this.requireFields(name, row, element);
    if (name === 'image' && dataOf(element, 'path') === '')
      throw lostError(this.path, 'the data of this image');
    const label = members.get('label');
    if (label !== undefined)
      element.label = this.unlessLost(() => this.at('label', () => this.label(label, name)));
    return element;
  }

  private field(name: ElementName, row: Row, key: string, node: unknown, parent?: string): Term {
    const shape = row.required[key] ?? row.optional[key]!;
    // A file's name is `path` or `source` by release, but always the first argument.
    const isRenamed = ['path', 'source', 'sources'].includes(key);
    if (!isRenamed && !shape({ releases: this.target.release }) && name !== 'sequence')
      requireIn(this.target, 0, this.path, `the field \`${key}\` of ${name}`);
    return this.read(node, { type: shape({ releases: everyRelease })!, parent });
  }

  private requireFields(name: ElementName, row: Row, { fields }: Element): void {
    const view = { releases: this.target.release };
    const hasFile = ['path', 'source', 'sources'].some((key) => fields.has(key));
    for (const [key, shape] of Object.entries(row.required))
      if (!fields.has(key) && shape(view) && !hasFile && !computedFields[name]?.includes(key))
        throw new ReprDataError('malformed', this.path, `expected ${name} to have a field \`${key}\``);
  }

  private label(node: unknown, name: ElementName): string {
    const label = (this.read(node, labelPlace) as Atom).data as { name: string } | undefined;
    if (!label) throw new ReprDataError('malformed', this.path, 'expected a label');
    if (name === 'space' || name === 'parbreak')
      throw unwritableError(this.path, `no label can be put on a ${name}`);
    return label.name;
  }
}

/** Old releases leave these out, and a block that Typst itself made has `auto` in place of its body. */
const hasLostItsBody = (name: ElementName, members: Members): boolean =>
  (name === 'sequence' && !members.has('children')) ||
  (name === 'par' && !members.has('body') && !members.has('children')) ||
  (name === 'block' && membersOf(members.get('body'))?.get('type') === 'auto');

function lossOf(name: ElementName): string {
  if (name === 'styled') return 'the set and show rules of this styled content';
  return name === 'sequence' ? 'the children of this sequence' : `the code that made this ${name} element`;
}
