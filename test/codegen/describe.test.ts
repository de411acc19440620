import { expect, test } from '@jest/globals';
import { elementNames, valueTypes } from '../../grammar/names.js';
import { releases } from '../../grammar/releases.js';
import { describe } from '../../src/codegen/describe.js';
import { leavesOf, tagsOf } from '../../src/codegen/description.js';
import { examples } from '../../src/codegen/docs.js';
import { nameOf, pascalCase } from '../../src/codegen/names.js';
import { parse } from '../../src/values/parse.js';

const named = (scope = {}) => Object.fromEntries(describe(scope).map((one) => [one.name, one]));
const whole = named();
const fieldsOf = ({ fields }) =>
  fields.map(({ key, type, isOptional }) => `${key}${isOptional ? '?' : ''}: ${nameOf(type)}`);

test.each(Object.entries(examples))('the example in the comment of %s reads as that class', (shape, text) => {
  const as = valueTypes.includes(shape) ? shape : shape.endsWith('-selector') ? 'selector' : undefined;
  const { type, kind } = parse(text, { as });
  expect(leavesOf(whole[pascalCase(shape)]).flatMap(tagsOf)).toContain(
    ['type', type, kind].filter(Boolean).join(':'),
  );
});

test('every element has a class, which keeps unknown fields and knows `resolved`', () => {
  expect(whole.Content.variants.map(({ tags }) => tags.func)).toEqual([...elementNames]);
  expect(
    whole.Content.variants.filter((one) => !one.isOpen || one.fields.at(-1).type !== whole.Resolved),
  ).toEqual([]);
  expect(fieldsOf(whole.Resolved)).toEqual(
    expect.arrayContaining(['page?: Int', 'y?: Length', 'set?: MapOfData']),
  );
});

test('a field is required only if every release exports it', () => {
  expect(fieldsOf(whole.LayoutElement)).toContain('callback: Function');
  expect(fieldsOf(whole.SequenceElement)).toContain('children?: ListOfContent');
  expect(fieldsOf(whole.ItemElement)).toContain('body?: Content');
});

test.each([{}, { only: 'values' }, ...releases.map((release) => ({ release }))])(
  'with %j, names are unique and no two variants share a tag',
  (scope) => {
    const declarations = describe(scope);
    expect(new Set(declarations.map(({ name }) => name.toLowerCase())).size).toBe(declarations.length);
    for (const union of declarations.filter(({ is }) => is === 'union')) {
      const tags = leavesOf(union).flatMap((one) =>
        one.is === 'class' ? tagsOf(one) : one.is === 'enum' ? 'string' : one.is,
      );
      expect([union.name, tags.length > 0, ...tags]).toEqual([union.name, true, ...new Set(tags)]);
    }
  },
);

test('a release has only its own elements, fields, types of field and values', () => {
  const [early, late] = [named({ release: '0.8' }), named({ release: '0.15' })];
  const sample = [
    'LocateElement',
    'Plugin',
    'CurveElement',
    'Gradient',
    'Oklch',
    'SpotColor',
    'WithinSelector',
    'Cmyk',
  ];
  expect(sample.filter((name) => name in early)).toEqual(['LocateElement', 'Plugin', 'Cmyk']);
  expect(sample.filter((name) => !(name in late))).toEqual(['LocateElement', 'Plugin']);
  expect(fieldsOf(early.HeadingElement)).toEqual(expect.arrayContaining(['level?: Int', 'label?: Label']));
  expect(fieldsOf(early.HeadingElement).join()).not.toContain('depth');
  expect(fieldsOf(late.HeadingElement)).toEqual(expect.arrayContaining(['level?: IntOrAuto', 'depth?: Int']));
});

test('values alone are every value and no element', () => {
  const small = named({ only: 'values' });
  expect(leavesOf(small.Value).map(nameOf)).toEqual(leavesOf(whole.Value).map(nameOf));
  expect(Object.keys(small).filter((name) => /^(Content|Resolved|.*Element)$/.test(name))).toEqual([]);
});

// The names of unions and keywords follow from the tables, so a new row could take one away.
const earlierNames = `
  Data Content Dictionary Value Auto Alignment Direction Length Ratio Relative Angle Fraction Color ProcessColor Rgb
  Luma LinearRgb Oklab Oklch Hsl Hsv Cmyk SpotColor Spot Gradient LinearGradient Stop RadialGradient ConicGradient
  Tiling Stroke Paint Dash Datetime Duration Version Regex Module Label Decimal Bytes Path Plugin Location Styles
  CslStyle Type Function Selector ElementSelector Nested Symbol SymbolVariant NestedDictionary NestedContent
  LabelSelector RegexSelector LocationSelector InternalSelector OrSelector AndSelector BeforeSelector AfterSelector
  WithinSelector Counter State Arguments Argument Opaque HorizontalAlignment VerticalAlignment DirectionValue
  ColorSpace ColorSpaceOrSpot RelativeTo StrokeCap StrokeJoin Dot LengthOrDot TypeName ElementName StringOrSelector
  RelativeOrAuto ArtifactKind StringOrPath FileRelationship StringOrBytesOrPath ContentOrAuto BibliographyStyle
  SelectorOrAuto StringOrAuto ContentOrListOfContent RelativeOrFractionOrAuto Sides RelativeOrSides StrokeSides
  StrokeOrStrokeSides Corners RelativeOrCorners BlockSpacing AlignmentOrAuto BoxBaseline RelativeOrBoxBaseline
  AngleOrFunctionOrAuto StringOrFunction Delimiter DelimiterOrListOfNullableString IntOrAuto PaintOrAuto
  RelativeOrSidesOrAuto BoolOrAuto StrokeOrAuto CiteForm CiteStyle MathClass CloseMode StringOrFunctionOrSelector
  ListOfRelativeOrAuto FillRule DocumentFormat DocumentFormatOrAuto DatetimeOrAuto ElemAttrs SpacingOrAuto
  ContentOrFunctionOrAuto PlacementScope StringOrFunctionOrAuto ContentOrLabel FracStyle GridFill GridAlign GridStroke
  GridInset Spacing LengthOrAuto HighlightTopEdge LengthOrHighlightTopEdge HighlightBottomEdge
  LengthOrHighlightBottomEdge StringOrBytes ImageFit ImageFormat ImageFormatEncoding PixelFormat
  ImageFormatOrPixelFormatOrAuto ImageScaling ImageScalingOrAuto SourceOrAuto Position LinkDest
  ContentOrFunctionOrListOfContent MatAugment IntOrMatAugment MathStyleVariant MathStyleSize StringOrContent
  OutlineIndent Margins RelativeOrMarginsOrAuto Parity ParLinebreaks ParLinebreaksOrAuto ParFirstLineIndent
  ParJustificationLimitsSpacing ParJustificationLimitsTracking ParJustificationLimits RelativeOrListOfRelative
  StrokeOrStrokeSidesOrAuto RefForm LengthOrRatioOrAuto ListOfStringOrAuto SmartquoteQuotes SmartquoteQuotesOrAuto
  ContentOrSpacing`;

test('every name of the models of 1.1.0 is still declared', () => {
  expect(
    earlierNames
      .trim()
      .split(/\s+/)
      .filter((name) => !(name in whole)),
  ).toEqual([]);
});
