import { only, until } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { built, location, styles } from '../terms.mjs';

const opaque = { type: 'opaque', repr: '..' };
const style = (name) => `cite(<a>, style: "${name}").style`;

export const placeholder = [
  location,
  styles,
  ...allWith({ in: until('0.12') }, [
    built('plugin("empty.wasm")', { type: 'plugin' }),
    ...['apa', 'ieee', 'chicago-author-date'].map((name) => built(style(name), { type: 'csl-style', name })),
    [built(style('plain.csl'), { type: 'csl-style' }), { as: 'csl-style' }],
  ]),
  ...allWith({ in: only('0.10') }, [
    built('bibliography("works.bib").fields().bibliography', opaque),
    built('counter("a").step().update', opaque),
    built('state("a").update(1).update', opaque),
  ]),
];
