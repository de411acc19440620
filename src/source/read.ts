// Turns tagged data into terms. Every check is made here, where the path is known.
import type { Nested, Sym } from '../../grammar/types.js';
import { ReprDataError, show } from '../base/errors.js';
import { readElement, type Element as Read } from '../content/reader.js';
import { userData, type FieldType } from '../model/field-type.js';
import { tagMembers, toValueOrFloat } from '../tagged/validate.js';
import { code } from './code.js';
import { membersOf, plainData, type Members } from './exact-data.js';
import { lostError } from './lost.js';
import { nestedNumbers, type NestedNumbers } from './nested-numbers.js';
import { elementOf, ElementReader } from './read-element.js';
import { arrayCode, parenthesized } from './syntax.js';
import { atom, type Atom, type Target, type Term } from './term.js';
import type { Trace } from './trace.js';
import { floatCode, intCode, stringCode, ValueWriter } from './values.js';

/** Where a node stands: what the place can hold, and the element around it, sequences and styles aside. */
export interface Place {
  type: FieldType;
  parent?: Read;
}

export const takesContent = ({ natives }: FieldType): boolean => natives.includes('content');

const stringOf = (node: unknown): string | undefined => (typeof node === 'string' ? node : undefined);

/** An object with keys that its `type` does not have is no tagged value. */
function tagOf(members: Members): string | undefined {
  const tag = stringOf(members.get('type')) ?? '';
  const tagged = tagMembers().get(tag);
  return tagged && [...members.keys()].every((key) => tagged.has(key)) ? tag : undefined;
}

export class Reader {
  /** What the `repr` of the tagged value that is being read adds to its members. */
  private numbers: NestedNumbers | undefined;
  private readonly elements: ElementReader;

  constructor(
    private readonly target: Target,
    private readonly trace: Trace,
  ) {
    this.elements = new ElementReader(this, target, trace);
  }

  /** The term for the whole data. If that is left out, `none`. */
  root(node: unknown, parent?: Read): Term {
    return this.trace.unlessLost(() => this.read(node, { type: userData, parent })) ?? atom('none');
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
      this.trace.path,
      reason,
      isOld ? 'upgrade an old export first' : undefined,
    );
  }

  read(node: unknown, place: Place): Term {
    if (Array.isArray(node)) return this.array(node, place);
    const members = membersOf(node);
    if (!members) return this.scalar(node, place);
    if (this.trace.valueSteps && members.get('type') === 'symbol') return this.symbol(node as Sym);
    const element = elementOf(members, place);
    if (element) {
      this.require(takesContent(place.type), place, node);
      return this.elements.content(element, members, place);
    }
    const tag = tagOf(members);
    if (tag === undefined) return this.dictionary(members, place);
    if (tag !== 'dictionary') {
      this.require(place.type.values.length > 0, place, node);
      return this.value(plainData(node), place);
    }
    const entries = membersOf(members.get('entries'));
    if (!entries)
      throw new ReprDataError(
        'malformed',
        this.trace.path,
        'expected a dictionary to have an object `entries`',
      );
    // An upgrade makes a dictionary of an element that the table lacks.
    const isNewer =
      takesContent(place.type) && readElement({ type: tag, entries: Object.fromEntries(entries) });
    return this.trace.at('entries', () =>
      isNewer ? this.read(entries, place) : this.dictionary(entries, place),
    );
  }

  private scalar(node: unknown, place: Place): Atom {
    const { natives, keywords } = place.type;
    if (typeof node === 'string') {
      this.require(natives.includes('str') || keywords.includes(node), place, node);
      return atom(stringCode(node, this.trace.path), node);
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
    return atom(
      isInt ? intCode(number, this.trace.path) : floatCode(Number(number), this.target),
      Number(number),
    );
  }

  /** In user data a lost item leaves `none` in its place. In a field, it takes the whole field with it. */
  private array(node: unknown[], place: Place): Term {
    this.require(place.type.items, place, node);
    const inner = { ...place, type: place.type.items ?? userData };
    const items = node.map((item, index) => {
      const read = (): Term => this.trace.at(index, () => this.read(item, inner));
      return place.type.any ? (this.trace.unlessLost(read) ?? atom('none')) : read();
    });
    return { kind: 'array', items };
  }

  private dictionary(members: Members, place: Place): Term {
    const { any, entries: known, otherEntries } = place.type;
    this.require(known ?? otherEntries, place, members);
    const entries = new Map<string, Term>();
    for (const [key, member] of members) {
      stringCode(key, this.trace.path);
      const read = (): Term =>
        this.trace.at(key, () => this.read(member, { type: known?.get(key) ?? otherEntries ?? userData }));
      const term = any ? this.trace.unlessLost(read) : read();
      if (term) entries.set(key, term);
    }
    return { kind: 'dictionary', entries };
  }

  private value(data: unknown, place: Place): Atom {
    const value = toValueOrFloat(data, this.trace.path);
    if (value.type === 'float') return atom(floatCode(value.value, this.target));
    const [outerSteps, outerNumbers] = [this.trace.valueSteps, this.numbers];
    this.trace.valueSteps ??= [...this.trace.path];
    try {
      if (value.repr !== undefined && !outerSteps) this.numbers = nestedNumbers(value.repr);
      if (this.numbers?.isTruncated)
        this.trace.lose(lostError(this.trace.path, 'the items after the 40th of a list in this value'));
      const nested = (part: Nested): string => code(this.root(part), this.target);
      const writer = new ValueWriter(this.target, this.trace.valueSteps, nested);
      const written = place.type.any ? writer.code(value) : writer.inField(value);
      return atom(written, value.type === 'label' ? value : undefined);
    } finally {
      [this.trace.valueSteps, this.numbers] = [outerSteps, outerNumbers];
    }
  }

  private symbol({ variants }: Sym): Atom {
    const args = variants.map(({ name, text }) => {
      const parts = (name === undefined ? [text] : [name, text]).map((part) =>
        stringCode(part, this.trace.path),
      );
      return name === undefined ? parts[0]! : arrayCode(parts);
    });
    return atom(`symbol${parenthesized(args)}`);
  }
}
