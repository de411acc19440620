// Hostile content of every role that HTML and Markdown treat in a way of their own.
import fc from 'fast-check';
import { hostileContent, hostileText, hostileUrl } from '../support/hostile.js';
import { dictionary, label, sequence, text } from '../support/values.js';

/** `RUNS=50000 SEED=2` makes a long run. */
export const runs = (usual) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? usual),
});

const some = (...values) => fc.constantFrom(...values);
const several = (item) => fc.array(item, { minLength: 1, maxLength: 4 });
export const labels = ['a', 'b:c', 'é %"<('];
const names = some(...labels);
const secret = some(text('SECRET'));

const settings = fc.record(
  {
    'text.weight': some('bold', 700),
    'text.style': some('italic'),
    'text.case': some('upper'),
    'text.fill': fc.oneof(hostileText, some({ type: 'luma', lightness: 50, alpha: 100 })),
    'enum.numbering': hostileText.map((pattern) => `1${pattern}`),
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** `tags` and `attributes` are those of `html.elem`. */
export const randomContent = (tags, attributes = some({})) =>
  hostileContent((body, element) => [
    element('elem', { tag: tags, attrs: attributes.map(dictionary), body }),
    ...['strike', 'sub', 'box', 'rect', 'underline'].map((func) => element(func, { body })),
    element('styled', { child: body, resolved: settings.map((set) => ({ set })) }),
    element('image', { source: hostileUrl, alt: hostileText }),
    element('quote', { block: fc.boolean(), body }),
    element('figure', { body, caption: element('caption', { body }) }),
    element('enum', {
      children: several(element('item', { body, number: some(undefined, undefined, 3, 4, 7) })),
      reversed: fc.boolean(),
      tight: fc.boolean(),
    }),
    element('table', {
      columns: some(2),
      children: several(body.map((one) => ({ func: 'cell', body: one }))),
    }),
    element('divider', {}),
    element('link', { dest: names.map(label), body }),
    element('ref', { target: names.map(label), resolved: fc.record({ text: hostileText }) }),
    fc.tuple(body, names).map(([one, name]) => ({ ...one, label: label(name) })),
    element('hide', { body: secret }),
    element('metadata', { value: secret }),
    element('equation', {
      body: element('hide', { body: secret }).map((hidden) => sequence(text('x'), hidden)),
    }),
  ]);

/** A line of little else than emphasis, whose delimiters depend on the characters beside them. */
export const randomEmphasis = fc.letrec((tie) => ({
  line: several(tie('part')).map((parts) => sequence(...parts)),
  part: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    { arbitrary: some(...'aa1  .("*_~€😀\u00a0!^:\\').map(text), weight: 4 },
    some({ func: 'linebreak' }, { func: 'raw', text: 'c' }, { func: 'footnote', body: text('n') }),
    {
      arbitrary: fc.record({
        func: some('strong', 'emph', 'strong', 'emph', 'strike', 'super'),
        body: tie('line'),
      }),
      weight: 4,
    },
    fc.record({ func: some('link'), dest: some('u'), body: tie('line') }),
  ),
})).line;
