import { only, since, until } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { decimal, label, path, regex } from '../terms.mjs';

export const text = [
  ...[
    'a',
    '',
    'a\\d',
    'a\\d+"\'',
    '\\\\',
    '^(a|b), [c]$',
    'a\nb\r\t',
    '\0',
    'é😀',
    '\u00a0e\u0301',
    '("), regex(")',
  ].map(regex),
  ...['<a>', '<intro>', '<a.b:c-d>', '<_>', '<é>'],
  ...['1', '-', 'a b', 'a>b', 'a\nb', 'a"b\\', 'a/b', '😀', '<a>', 'a>, <b', ' '].map(label),
  [label(''), { in: until('0.13') }],
  [label('module calc'), { as: 'label', asIn: until('0.13') }],
  [label('module'), { as: 'label', asIn: since('0.13'), needsRelease: until('0.12') }],
  label('a>.before(<b>).after(<c'),
  ...allWith(
    { in: since('0.12') },
    ['0', '1.50', '-0.1', '100', '79228162514264337593543950335', '0.0000000000000000000000000001'].map(
      decimal,
    ),
  ),
  ...['bytes(())', 'bytes("abc")', 'bytes(range(256))'],
  ...allWith({ in: only('0.15') }, [
    path('/a/b.typ'),
    path('/'),
    path('a/../b c.typ', '/b c.typ'),
    path('/é"x".typ'),
  ]),
];
