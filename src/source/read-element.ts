// Turns an element into a term, or into what stands in for it where it cannot be written.
import { callbackKey } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import { ReprDataError, show } from '../base/errors.js';
import { isObject } from '../base/plain-data.js';
import { differentialOf } from '../content/formula/differential.js';
import { lossIn, lossKinds } from '../content/losses.js';
import { hasField, isFamiliar, readElement, unknownRow, type Element as Read } from '../content/reader.js';
import { userData, type FieldType } from '../model/field-type.js';
import { resolvedKey } from '../model/resolved.js';
import type { Row } from '../model/rows.js';
import { membersOf, plainData, type Members } from './exact-data.js';
import { lostError, requireIn, unwritableError } from './lost.js';
import { takesContent, type Place, type Reader } from './read.js';
import { positionalFields, releasesOf, rowsCalled } from './signatures.js';
import { has } from './syntax.js';
import {
  dataOf,
  element as madeUp,
  sequence,
  type Atom,
  type Element,
  type Target,
  type Term,
} from './term.js';
import type { Trace } from './trace.js';

const fileFields = ['path', 'source', 'sources'];
const contentType: FieldType = { natives: ['content'], values: [], keywords: [] };
const labelPlace: Place = { type: { natives: [], values: ['label'], keywords: [] } };

const holdsContent = (members: Members): boolean =>
  [...members.values()].flat().some((member) => typeof membersOf(member)?.get('func') === 'string');

/** Among the user's data, an object that the table does not know may be a plain dictionary with a key `func`. */
export function elementOf(members: Members, { type, parent }: Place): Read | undefined {
  if (typeof members.get('func') !== 'string') return undefined;
  const data = { ...Object.fromEntries(members), [resolvedKey]: plainData(members.get(resolvedKey)) };
  const element = readElement(data, parent?.row.fullName.split('.')[0])!;
  return takesContent(type) || isFamiliar(element) || (type.any && holdsContent(members))
    ? element
    : undefined;
}

/** `dif` is a space and a styled letter, whose style is known although the export has lost it. */
function differentialIn(members: Members): string | undefined {
  const children = members.get('children');
  const mayBe =
    Array.isArray(children) && children.length === 2 && membersOf(children[0])?.get('func') === 'h';
  return mayBe && !members.has('label') ? differentialOf(readElement(plainData(members))!) : undefined;
}

/** The settings that are no field of an element's row. */
const otherSettings =
  /^(text\.(weight|style|fill|size|font|lang|region|case)|math\.(variant|bold|italic|size))$/;

export class ElementReader {
  constructor(
    private readonly reader: Reader,
    private readonly target: Target,
    private readonly trace: Trace,
  ) {}

  /** What takes the place of an element that cannot be written. */
  private standIn({ resolved }: Read, members: Members, place: Place): Element {
    if (this.trace.policy === 'omit') return sequence([]);
    if (resolved.text !== undefined)
      return this.reader.root({ func: 'text', text: resolved.text }) as Element;
    const key = unknownRow.shown.find((name) => isObject(members.get(name)));
    if (!key) return sequence([]);
    const body = this.trace.at(key, () => this.reader.root(members.get(key)!, place.parent));
    return sequence((body.kind === 'array' ? body.items : [body]).filter(({ kind }) => kind === 'element'));
  }

  content(element: Read, members: Members, place: Place): Element {
    const write = (): Element => {
      const differential = differentialIn(members);
      if (differential) return madeUp(`math.${differential}`);
      if (element.row.role === 'styled') return this.styled(element, members, place);
      const { row } = element;
      if (row === unknownRow)
        throw unwritableError(
          this.trace.path,
          'no known element has this name and these fields',
          lossKinds['unknown-element'][0],
          'unknown-element',
        );
      if (row.madeBy === 'typst' || members.has(callbackKey) || hasLostItsBody(row, members))
        throw this.lostInside(element);
      return this.element(element, members, place);
    };
    return this.trace.unlessLost(write) ?? this.standIn(element, members, place);
  }

  private lostInside({ data: { func }, row }: Read): ReprDataError {
    if (func === 'sequence') return lostError(this.trace.path, 'the children of this sequence', 'children');
    return lostError(
      this.trace.path,
      `the code that made this ${func} element`,
      row.role === 'late' ? 'context' : 'value',
    );
  }

  /** No compiler can tell that nothing else was set. In a formula, though, hardly anything else can be. */
  private styled({ resolved }: Read, members: Members, place: Place): Element {
    const settings = membersOf(membersOf(members.get(resolvedKey))?.get('set'));
    const lost = lostError(this.trace.path, 'the set and show rules of this styled content', 'styles');
    if (!resolved.set || !settings?.size || !members.has('child')) throw lost;
    if (!place.parent?.row.fullName.startsWith('math.')) {
      if (this.trace.policy !== 'body') throw lost;
      this.trace.lose(lost);
    }
    const styled = madeUp('styled');
    styled.fields.set(
      'child',
      this.trace.at('child', () =>
        this.reader.read(members.get('child'), { type: contentType, parent: place.parent }),
      ),
    );
    for (const [name, node] of settings) {
      const term = this.trace.unlessLost(() =>
        this.trace.at(resolvedKey, () =>
          this.trace.at('set', () => this.trace.at(name, () => this.setting(name, node))),
        ),
      );
      if (term) styled.fields.set(name, term);
    }
    return this.labelled(styled, members);
  }

  /** The name is written as code, so it must be one that the table has. */
  private setting(name: string, node: unknown): Term {
    if (otherSettings.test(name)) return this.reader.read(node, { type: userData });
    const [, func = '', key = ''] = /^(.*)\.(.*)$/.exec(name) ?? [];
    const row = rowsCalled(func).find(({ optional, madeBy }) => Object.hasOwn(optional, key) && !madeBy);
    if (!row)
      throw unwritableError(this.trace.path, `no known set rule has the name ${show(name)}`, 'a set rule');
    return this.field(row, key, node);
  }

  private element(read: Read, members: Members, place: Place): Element {
    const { row } = read;
    // Typst's own `text`, `space` and the like keep their names, since no function makes them.
    const name = row.madeBy ? (row.renamedTo ?? read.data.func) : row.fullName;
    if (name === 'symbol') this.target.mayBeOld = false;
    // A symbol is written as text for the releases that lack it.
    else requireIn(this.target, releasesOf(row), this.trace.path, `the element ${name}`);
    const element: Element = { ...madeUp(name), row, positional: positionalFields(row, this.target.release) };
    const parent = name === 'sequence' ? place.parent : read;

    for (const [key, node] of members) {
      if (['func', 'label', resolvedKey].includes(key) || row.computed?.includes(key)) continue;
      // 0.11 exports its default theme as `none`, but does not take that.
      if (key === 'theme' && node === null && !has(this.target, 'rawWithoutTheme')) continue;
      const write = (): Term => this.trace.at(key, () => this.field(row, key, node, parent));
      const term = Object.hasOwn(row.required, key) ? write() : this.trace.unlessLost(write);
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
      throw lostError(this.trace.path, 'the data of this image');
    if (lossIn(read, place.parent) === 'list-kind') {
      element.isKindLost = true;
      this.trace.loseKind();
    }
    return this.labelled(element, members);
  }

  private field(row: Row, key: string, node: unknown, parent?: Read): Term {
    const shape = hasField(row, key) ? (row.required[key] ?? row.optional[key]) : undefined;
    // A file's name is `path` or `source` by release, but always the first argument.
    const isAnywhere = fileFields.includes(key) || row.fullName === 'sequence';
    if (!shape || !(isAnywhere || shape({ releases: this.target.release })))
      requireIn(this.target, 0, this.trace.path, `the field \`${key}\` of ${row.fullName}`);
    return this.reader.read(node, { type: shape!({ releases: everyRelease })!, parent });
  }

  private requireFields({ data, row }: Read, { fields }: Element): void {
    const view = { releases: this.target.release };
    const hasFile = fileFields.some((key) => fields.has(key));
    for (const [key, shape] of Object.entries(row.required))
      if (!fields.has(key) && shape(view) && !hasFile && !row.computed?.includes(key))
        throw new ReprDataError(
          'malformed',
          this.trace.path,
          `expected ${data.func} to have a field \`${key}\``,
        );
  }

  private labelled(element: Element, members: Members): Element {
    const node = members.get('label');
    if (node !== undefined)
      element.label = this.trace.unlessLost(() =>
        this.trace.at('label', () => this.label(node, element.name)),
      );
    return element;
  }

  private label(node: unknown, name: string): string {
    const label = (this.reader.read(node, labelPlace) as Atom).data as { name: string } | undefined;
    if (!label) throw new ReprDataError('malformed', this.trace.path, 'expected a label');
    if (name === 'space' || name === 'parbreak')
      throw unwritableError(this.trace.path, `no label can be put on a ${name}`, 'a label');
    return label.name;
  }
}

/** Old releases leave these out, and a block that Typst itself made has `auto` in place of its body. */
const hasLostItsBody = ({ fullName }: Row, members: Members): boolean =>
  (fullName === 'sequence' && !members.has('children')) ||
  (fullName === 'par' && !members.has('body') && !members.has('children')) ||
  (fullName === 'block' && membersOf(members.get('body'))?.get('type') === 'auto');
