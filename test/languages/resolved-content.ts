// Random prose with what `--resolve` adds to it: numbers, references, kinds of item and settings.
import fc from 'fast-check';

const word = fc
  .constantFrom('a', 'Straße', '2', '(', 'x y', 'st', 'H', '®', '')
  .map((text) => ({ func: 'text', text }));
const some = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });
const element = (func, required, optional = {}) =>
  fc.tuple(fc.record(required), some(optional)).map(([one, other]) => ({ func, ...one, ...other }));
const numbered = some({ number: fc.constantFrom('2.a', '(1)'), supplement: fc.constantFrom('Bild', '') });

const numbering = fc.constantFrom('1.', 'a)', '(I)', '1.a.i', 'A', '*', '①');
const count = fc.constantFrom(0, 1, 4, 27, 1994);
const settings = some({
  'text.lang': fc.constantFrom('de', 'fr', 'en', 'es', 'ru', 'ar'),
  'text.region': fc.constantFrom('CH', 'MX'),
  'text.case': fc.constantFrom('upper', 'lower'),
  'smartquote.enabled': fc.boolean(),
  'smartquote.alternative': fc.boolean(),
  'quote.block': fc.boolean(),
  'enum.numbering': numbering,
  'enum.start': count,
  'enum.full': fc.boolean(),
  'enum.reversed': fc.boolean(),
});

const { content } = fc.letrec((tie) => {
  const body = tie('content');
  const kind = fc.record({ kind: fc.constantFrom('enum', 'enum', 'list') }, { noNullPrototype: true });
  const item = element('item', { body, resolved: kind }, { number: count });
  const caption = element('caption', { body }, { supplement: word, separator: word, resolved: numbered });
  const told = some({ text: fc.constant('Figure 3') });
  const quotes = fc.constant({ single: { type: 'auto' }, double: ['<', '>'] });
  const tag = fc.constantFrom('p', 'br', 'sup', 'sub', 'td', 'div', 'script', 'h2', 'span');
  const leaf = fc.oneof(
    word,
    word,
    fc.constantFrom(...['space', 'space', 'linebreak', 'parbreak'].map((func) => ({ func }))),
    element('smartquote', {}, { double: fc.boolean(), quotes }),
    element('context', { resolved: told }),
  );
  const sequence = element('sequence', { children: fc.array(body, { minLength: 2, maxLength: 6 }) });
  return {
    content: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      { arbitrary: leaf, weight: 6 },
      { arbitrary: sequence, weight: 6 },
      { arbitrary: element('styled', { child: body, resolved: fc.record({ set: settings }) }), weight: 4 },
      { arbitrary: item, weight: 3 },
      element(
        'enum',
        { children: fc.array(item, { maxLength: 3 }) },
        { numbering, start: count, reversed: fc.boolean() },
      ),
      element('heading', { body, resolved: numbered }),
      element('figure', { body, caption, resolved: numbered }, { supplement: word }),
      element('quote', { body }, { block: fc.boolean(), quotes: fc.boolean(), attribution: word }),
      element('super', { body }),
      element('sub', { body }),
      element('elem', { tag, body }),
      element('glow', { child: body }),
    ),
  };
});

export const resolvedContent = (numRuns) =>
  JSON.parse(JSON.stringify(fc.sample(content, { seed: 1, numRuns })));
