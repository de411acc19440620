/** Strings of about `size` characters that tempt a parser to recurse, backtrack or read again. */
export function nastyShapes(size: number): Record<string, string> {
  const fill = (piece: string, length = size): string => piece.repeat(Math.floor(length / piece.length));
  return {
    '((((': fill('('),
    '[[[[': fill('['),
    '([[[[': `(${fill('[')})`,
    '([ nested': fill('(['),
    digits: fill('1'),
    'digits with a unit': `${fill('1')}pt`,
    'nested digits': `arguments(0.${fill('1')})`,
    '.before( chain': `<a>${fill('.before(<a>)')}`,
    '.before( nested': fill('heading.before('),
    'or( nested': fill('or('),
    'state( nested': fill('state("a", '),
    '.where( nested': fill('heading.where(a: '),
    'strong( nested': `(${fill('strong(body: ')}`,
    'strokes nested': fill('(dash: '),
    '<<<<': fill('<'),
    '>>>>': `(<${fill('>')}x`,
    ']]]]': `([${fill(']')}x)`,
    quotes: `(${fill('"')})`,
    backslashes: `regex("${fill('\\\\')}"`,
    'unescaped symbols': `(${fill('"\\", ')}x y)`,
    'a long name': `(${fill('é')} )`,
    'a dotted name': fill('color.'),
    spaces: `(\n${fill(' ')})`,
    'line breaks in text': `(\n  [${fill('\n')}],\n)`,
    'many items': `arguments(${fill('1pt, ')})`,
    'many texts': `arguments(${fill('[a], <b>, ')}))`,
    'many stops': `gradient.linear(${fill('(luma(0%), 0%), ')})`,
    'wide and deep': `${'('.repeat(99)}${fill('[a], 1, ')}1${')'.repeat(99)}`,
  };
}
