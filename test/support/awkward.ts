// Data whose strings are hard on a YAML writer or reader, and that no upgrade would take for values.
import fc from 'fast-check';

const pieces = [
  ...' \n\t\r"\'\\#:-?,[]{}|>&*!%@`~=é😀\u00a0\x1b\x7f\x85\u2028\u2029\ufeff',
  ...[
    'a',
    'b: ',
    '- ',
    '\n\n',
    '\n  ',
    '---',
    '...',
    'warning: ',
    'error: ',
    '┌─',
    '= hint: ',
    'yes',
    'null',
  ],
  ...['0', '1', '0x', '0o', '0b', 'f'.repeat(16), '0'.repeat(21), '4', '+', 'e', '.', '.inf', '2024-01-02'],
  'k'.repeat(70),
];

const awkwardText = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));

const leaf = fc.oneof({ arbitrary: awkwardText, weight: 5 }, fc.constantFrom(null, true, 0, -7, 0.5, 1e-7));

export const awkwardData = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    leaf,
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(awkwardText, tie('data'), { maxKeys: 4 }),
  ),
})).data;
