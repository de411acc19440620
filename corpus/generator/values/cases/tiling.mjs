import { only, since, until } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { tiling as of } from '../terms.mjs';

const size = [10, 20];
// Without its release, a tiling that shows no spacing has lost it.
const unspaced = { needsRelease: only('0.15') };

const under = (name) => [
  [of(name, size), unspaced],
  [of(name, [1.234, 28.346]), unspaced],
  of(name, size, { spacing: [1, 2] }),
  of(name, size, { spacing: [0, -2] }),
];

export const tiling = [
  ...allWith({ in: until('0.12') }, under('pattern')),
  ...allWith({ in: since('0.13') }, under('tiling')),
  ...allWith({ in: only('0.15') }, [
    of('tiling', size, { offset: [1, 2] }),
    of('tiling', size, { spacing: [3, 4], offset: [1, -2] }),
    [of('tiling', size, { offset: [0.001, 0] }), { repr: true }],
    [of('tiling', size, { spacing: [0.001, 0] }), { repr: true, needsRelease: true }],
  ]),
];
