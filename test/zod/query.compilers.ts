import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { z } from 'zod';
import { query } from '../../src/compiler.js';
import * as typst from '../../src/zod.js';
import { scratch } from '../support/cli.js';
import { commandLines } from '../support/compilers.js';

const document = `#metadata((
  title: [A *bold* one], note: "−1pt", date: datetime(year: 2024, month: 2, day: 29), width: 1cm,
  box: rect(inset: (left: 1pt)), plot: (func: "sin"), size: (height: 2pt),
)) <post>`;
const file = join(scratch({ 'post.typ': document }), 'post.typ');

const Post = z.object({
  title: typst.text,
  note: typst.string,
  date: typst.date,
  width: typst.relative,
  box: typst.element('rect'),
  plot: typst.dictionary(z.object({ func: z.string() })),
  size: z.object({ height: typst.length }),
});

test.each(['0.13', '0.15'])('the schemas are the `schema` of `query` on Typst %s', async (release) => {
  const options = { field: 'value', one: true, compiler: commandLines.get(release) };
  expect(await query(file, '<post>', { ...options, schema: Post })).toEqual({
    title: 'A bold one',
    note: '−1pt',
    date: new Date('2024-02-29'),
    width: { type: 'relative', percent: 0, pt: expect.closeTo(72 / 2.54, 10), em: 0 },
    box: {
      func: 'rect',
      inset: { type: 'dictionary', entries: { left: { type: 'relative', percent: 0, pt: 1, em: 0 } } },
    },
    plot: { func: 'sin' },
    size: { height: { type: 'length', pt: 2, em: 0 } },
  });
  const schema = z.object({ size: z.object({ height: typst.angle }) });
  await expect(query(file, '<post>', { ...options, schema })).rejects.toThrow(
    /expected the type "angle".*\$\.size\.height/s,
  );
});
