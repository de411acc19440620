// What the writers make of the tables. test/languages/ compiles and runs it.
import { describe, expect, test } from '@jest/globals';
import { models } from '../../src/codegen/models.js';
import { secondFunc, tables } from '../../src/codegen/tables.js';
import { run } from '../support/cli.js';
import { futureModels } from './future.js';

const future = await futureModels();
const squeezed = (code) => code.replace(/\s+/g, ' ');

const expected = {
  python: {
    'the range of an int': 'month: Annotated[StrictInt, Field(ge=1, le=12)] | None = None',
    'the least length of a list': 'stops: Annotated[list[Stop], Field(min_length=2)]',
    'a pattern': 'value: Annotated[str, Field(pattern=r"^\\/")]',
    'the groups of members': '_groups = (("year", "month", "day"), ("hour", "minute", "second"))',
    'the fields that can be null': '_nullable = ("dash",)',
    'room for a string that is not read': 'counter: Counter | Unread | None = None',
    'no such room where strings are text': 'numbering: str | Function | None = None',
    'the methods of colours': 'class SpotColor(_Color):',
  },
  rust: {
    'the range of an int': 'within("month", 1, 12);',
    'the least length of a list': 'at_least("stops", 2);',
    'a pattern': 'matching("hex", is_hex);',
    'the groups of members':
      'groups(&[&["year", "month", "day"], &["hour", "minute", "second"]]); calendar();',
    'null beside an absent field': 'pub dash: Option<Option<Dash>>,',
    'room for a string that is not read': 'counter: kept("counter"),',
    'an opaque default':
      'impl Default for Luma { fn default() -> Self { Self { lightness: 0.0, alpha: 100.0,',
    'the order of an upgrade':
      'size: required("size"), spacing: optional("spacing"), offset: required("offset"),',
    'the fields to walk': 'Frac(FracElement) { num = "num", denom = "denom", }',
  },
  kotlin: {
    'the range of an int': 'optional("month", int(1, 12))',
    'the least length of a list': 'required("stops", list(Stop.Serializer, 2))',
    'a pattern that refuses a last line break': '([0-9a-fA-F]{2})?\\\\z")',
    'the groups of members': 'groups(listOf("year", "month", "day"), listOf("hour", "minute", "second"))',
    'null beside an absent field': 'val dash: Nullable<Dash>? = null',
    'a required field that is not read': 'placeholder("callback", Function.Serializer)',
    'the fields to walk': 'is FracElement -> node.extra.around("num" to node.num, "denom" to node.denom)',
  },
};

const fromNewRows = {
  python: ['class GlowElement(OpenModel):', 'lambda_: StrictInt', 'list_: StrictInt', 'class Lab(_Color):'],
  rust: ['pub r#type: Option<i64>,', 'pub self_: Option<i64>,', 'pub extra_: Option<i64>,', 'Lab(Lab),'],
  kotlin: ['data class GlowElement(', 'val `object`: Long?', 'val extra_: Long?', 'data class Lab('],
};

describe.each(Object.keys(expected))('%s', (language) => {
  const code = models(language);

  test.each(Object.entries(expected[language]))('states %s', (_, part) => {
    expect(squeezed(code).includes(part)).toBe(true);
  });

  test('a new element, its fields and a new colour space come from their rows', () => {
    const parts = [...fromNewRows[language], '"glow", "glow", "shown"', '"color.lab", "lightness:% chroma:"'];
    const later = future(language);
    expect(parts.filter((part) => !later.includes(part) || code.includes(part))).toEqual([]);
  });

  test('the command leaves out what its flags say, and names them in the header', () => {
    const { stdout, status } = run(['models', '--lang', language, '--only', 'values', '--typst', '0.8.0']);
    expect([status, stdout]).toEqual([0, models(language, { only: 'values', release: '0.8' })]);
    expect(stdout).toContain(`\`typst-repr models --lang ${language} --only values --typst 0.8\``);
    expect(stdout.length).toBeLessThan(code.length * 0.65);
  });
});

test('the tables list HTML tags one by one', () => {
  const { words } = tables({}).find(({ name }) => name === 'BLOCK_TAGS');
  expect(
    words
      .filter((tag) => /^(h.|d.|.l)$/.test(tag))
      .sort()
      .join(' '),
  ).toBe('dd dl dt h1 h2 h3 h4 h5 h6 hr ol ul');
});

test.each([
  ['{"func":"layout","func":"(..) => .."}', true],
  ['{\n  "func": "display",\n  "state": "state(\\"a\\", 1)",\n  "func": null\n}', true],
  ['{"func":"text","text":"\\"func\\":\\"layout\\",\\"func\\""}', false],
  ['[{"func":"layout"},{"func":"text"}]', false],
])('%j has a second func: %s', (json, has) => expect(RegExp(secondFunc().value).test(json)).toBe(has));
