// The facts of the grammar and of content that the code of each language reads. It holds no such fact itself.
import { dateRanges, durationMembers, timeRanges } from '../../grammar/calendar.js';
import { colorSpaces, type ColorSpaceRow } from '../../grammar/forms/color-spaces.js';
import { maxWidth } from '../../grammar/forms/list.js';
import { disputedRanges } from '../../grammar/forms/string.js';
import { durationLimits } from '../../grammar/forms/time.js';
import * as names from '../../grammar/names.js';
import { everyRelease, spellings } from '../../grammar/releases.js';
import { fieldsOf } from '../model/lookup.js';
import { describe } from './describe.js';
import { leavesOf, tagsOf, type Class } from './description.js';
import type { Scope } from './scope.js';
import { rows, type Table } from './table.js';
import { textTables } from './text-tables.js';
import { isUnread } from './value-kinds.js';

function tagTables(): Table[] {
  const values = leavesOf(describe({ only: 'values' }).find(({ name }) => name === 'Value')!) as Class[];
  return [
    { name: 'VALUE_TAGS', doc: 'What a union chooses each value by.', words: values.flatMap(tagsOf) },
    {
      name: 'UNREAD_TAGS',
      doc: 'The values whose old strings only `typst-repr upgrade` reads.',
      words: values.filter(isUnread).flatMap(tagsOf),
    },
  ];
}

const releaseSets: Readonly<Record<string, number>> = {
  UNICODE_MINUS: spellings.unicodeMinus,
  UNROUNDED_EM: spellings.unroundedEm,
  FLOAT_CONSTANTS: spellings.floatConstants,
  NAN_WITH_UNIT: spellings.nanWithUnit,
  EIGHT_BIT_COLORS: spellings.eightBitColors,
  CMYK_AS_RGB: spellings.cmykAsRgb,
  SPOT_COLORS: spellings.spotColors,
  DURATIONS: spellings.durations,
  VERSIONS: spellings.versions,
};

const units = { percent: '%', hue: 'deg', component: '' };

function spellingTables(): Table[] {
  const member = ['name', 'least', 'most'];
  return [
    {
      name: 'EVERY_RELEASE',
      doc: 'A set of releases has a bit for each, oldest lowest.',
      value: everyRelease,
    },
    ...Object.entries(releaseSets).map(([name, value]) => ({ name, value })),
    { name: 'LIST_WIDTH', doc: 'A list whose items take more bytes is wrapped.', value: maxWidth },
    { name: 'MAX_COMPONENT', doc: 'Of a version.', value: names.maxVersionComponent },
    { name: 'HORIZONTAL', words: names.horizontalAlignments },
    { name: 'VERTICAL', words: names.verticalAlignments },
    { name: 'DIRECTIONS', words: names.directions },
    rows(
      'DATETIME_MEMBERS',
      member,
      Object.entries({ ...dateRanges, ...timeRanges }).map(([name, range]) => [name, ...range]),
    ),
    rows(
      'DURATION_MEMBERS',
      member,
      durationMembers.map((name, index) => [name, -durationLimits[index]!, durationLimits[index]!]),
    ),
    rows(
      'COLOR_SPACES',
      ['space', 'call', 'channels', 'releases', 'alpha'],
      Object.entries<ColorSpaceRow>(colorSpaces).map(([space, { call, channels, releases, alpha }]) => {
        const spelled = Object.entries(channels).map(([name, kind]) => `${name}:${units[kind]}`);
        return [space, call, spelled.join(' '), releases, alpha];
      }),
      'Each channel has its unit after a colon. The releases in `alpha` print one.',
    ),
    rows(
      'DISPUTED',
      ['first', 'last'],
      disputedRanges.split(' ').map((range) => {
        const [first = '', last = first] = range.split('-');
        return [parseInt(first, 16), parseInt(last, 16)];
      }),
      'The code points that some builds of Typst escape, and others do not.',
    ),
  ];
}

/** Björn Ottosson's matrices: from `a` and `b` to the cones' cube roots, and from the cones to linear sRGB. */
const oklabTables = (): Table[] => [
  rows(
    'OKLAB_TO_CONES',
    ['a', 'b'],
    [
      [0.3963377773761749, 0.2158037573099136],
      [-0.1055613458156586, -0.0638541728258133],
      [-0.0894841775298119, -1.2914855480194092],
    ],
  ),
  rows(
    'CONES_TO_RGB',
    ['long', 'medium', 'short'],
    [
      [4.076741636075957, -3.3077115392580616, 0.2309699031821044],
      [-1.2684379732850317, 2.6097573492876887, -0.3413193760026573],
      [-0.0041960761386756, -0.7034186179359362, 1.7076146940746117],
    ],
  ),
];

/** Matches up to the second `func` of an element that has a field of that name, which JSON readers would merge. */
export function secondFunc(): Table {
  const elements = names.elementNames.filter((name) => fieldsOf(name)!.has('func'));
  const member = String.raw`"[\w-]+"\s*:\s*"[^"\\]*(?:\\.[^"\\]*)*"\s*,\s*`;
  return {
    name: 'SECOND_FUNC',
    doc: 'In a plain export, some elements have a second `func`. The tagged format calls it `callback`.',
    value: String.raw`("func"\s*:\s*"(?:${elements.join('|')})"\s*,\s*(?:${member})?)"func"`,
  };
}

export const tables = (scope: Scope): Table[] => [
  ...tagTables(),
  ...spellingTables(),
  ...oklabTables(),
  ...textTables(scope),
];
