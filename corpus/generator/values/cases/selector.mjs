import { only } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { auto, built, counter, func, pageCounter, select, string, text } from '../terms.mjs';

const { element, where, label, regex, location, combined, bounded, within } = select;
const [heading, figure, a, b] = [element('heading'), element('figure'), label('a'), label('b')];
const chapter = where('heading', ['level', '1']);

export const selector = [
  heading,
  element('math.equation'),
  a,
  label('a b'),
  regex('a+'),
  built('selector("a.b")', regex('a\\.b').value),
  location,

  chapter,
  where('heading'),
  where('heading', ['level', '1'], ['outlined', 'true']),
  where('heading', ['numbering', string('1.a)')], ['supplement', auto]),
  where('heading', ['body', text('Introduction')]),
  where('figure', ['kind', func('image', 'image')]),
  where('figure', ['kind', string('image')]),
  where('rect', ['width', '1pt'], ['fill', 'red'], ['stroke', '2pt + blue'], ['inset', '(x: 1em)']),
  // The items take 50 bytes, and then 51.
  ...[42, 43].map((length) => where('raw', ['lang', string('x'.repeat(length))])),

  ...['or', 'and'].flatMap((kind) => [
    combined(kind, heading),
    combined(kind, heading, a),
    combined(kind, heading, a, figure),
    combined(kind, chapter, where('figure', ['kind', func('table', 'table')]), label('appendix')),
  ]),
  combined('or', combined('and', heading, a), combined('or', figure, b)),
  combined('or', heading, label('a b'), location),

  ...['before', 'after'].flatMap((kind) => [
    bounded(kind, heading, a),
    bounded(kind, heading, a, true),
    bounded(kind, a, heading, false),
    bounded(kind, heading, location),
    bounded(kind, location, chapter),
  ]),
  bounded('before', bounded('after', chapter, a, false), b),
  bounded('after', combined('or', heading, figure), bounded('before', a, b)),
  bounded('before', label('a b'), heading),
  ...allWith({ in: only('0.15') }, [within(heading, figure), bounded('before', within(a, chapter), b)]),

  pageCounter,
  ...['a', 'page', '', 'a "b"\n'].map((key) => counter(string(key))),
  ...[
    heading,
    a,
    label('a b'),
    location,
    chapter,
    combined('or', heading, a),
    bounded('before', heading, a),
  ].map(counter),
  counter(where('figure', ['kind', func('image', 'image')])),
  counter(where('figure', ['kind', string('x'.repeat(50))])),
];
