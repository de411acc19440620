// The enums, unions and dictionaries that the tables spell out in place. Equal ones are declared once, under a name.
import type { Class, Declaration, Field, Type, Union } from './description.js';
import { nameOf, pascalCase } from './names.js';

/** A field, by its key and the name of what has it. */
export interface Place {
  owner: string;
  key: string;
}

/** A declaration is named after its first place, unless that would mislead in the others. */
const betterNames: Record<Declaration['is'], Record<string, string>> = {
  enum: {
    AlignmentHorizontal: 'HorizontalAlignment',
    AlignmentVertical: 'VerticalAlignment',
    AttachRelationship: 'FileRelationship',
    CasesDelim: 'Delimiter',
    ClassClass: 'MathClass',
    CurveFillRule: 'FillRule',
    DashArray: 'Dot',
    ElementSelectorElement: 'ElementName',
    FigureScope: 'PlacementScope',
    LinearGradientRelative: 'RelativeTo',
    LinearGradientSpace: 'ColorSpace',
    PageClearTo: 'Parity',
  },
  class: {
    BlockInset: 'Sides',
    BlockRadius: 'Corners',
    BlockStroke: 'StrokeSides',
    ImageFormat: 'PixelFormat',
    LinkDest: 'Position',
    PageMargin: 'Margins',
  },
  union: {
    BlockAbove: 'BlockSpacing',
    CellFill: 'PaintOrAuto',
    EnumSpacing: 'SpacingOrAuto',
    HAmount: 'Spacing',
    ImageIcc: 'SourceOrAuto',
    StackChildren: 'ContentOrSpacing',
  },
};

/** A union of up to this many variants is named after them, as in `IntOrAuto`. */
const maxSpelledOut = 3;

const unionId = (variants: Type[]): string => `union ${variants.map(nameOf).sort()}`;
const isAuto = (type: Type): number => Number(nameOf(type) === 'Auto');

export class Unnamed {
  readonly declarations: Declaration[] = [];
  private readonly known = new Map<string, Declaration>();

  enum(words: readonly string[], place: Place): Type {
    return this.once(`enum ${words.toSorted()}`, { is: 'enum', ...heading('enum', place), words });
  }

  dictionary(fields: Field[], rest: Class['rest'], place: Place): Type {
    const id = `dictionary ${[...fields.map(({ key, type }) => key + nameOf(type)), rest && nameOf(rest.of)]}`;
    return this.once(id, {
      is: 'class',
      ...heading('class', place),
      tags: {},
      fields,
      rest,
      isDictionary: true,
    });
  }

  /** The type that holds any of these. `null` is no variant of it, because each language has its own way to say so. */
  union(options: Type[], place: Place): Type {
    const variants = options.filter(({ is }) => is !== 'null').sort((a, b) => isAuto(a) - isAuto(b));
    const union: Union = { is: 'union', ...heading('union', place), variants, isAnonymous: true };
    if (variants.length <= maxSpelledOut) union.name = variants.map(nameOf).join('Or');
    const of = variants.length === 1 ? variants[0]! : this.once(unionId(variants), union);
    return variants.length < options.length ? { is: 'nullable', of } : of;
  }

  /** Lets a union that has a name, such as `Paint`, stand for every equal one. */
  reuse(union: Union): void {
    this.known.set(unionId(union.variants), union);
  }

  private once(id: string, declaration: Declaration): Declaration {
    if (!this.known.has(id)) {
      this.known.set(id, declaration);
      this.declarations.push(declaration);
    }
    return this.known.get(id)!;
  }
}

function heading(kind: Declaration['is'], { owner, key }: Place): { name: string; doc: string } {
  const name = pascalCase(owner) + pascalCase(key);
  const noun = { enum: 'A keyword', class: 'A dictionary', union: 'One of several types' }[kind];
  return { name: betterNames[kind][name] ?? name, doc: `${noun}, as in \`${owner}.${key}\`.` };
}
