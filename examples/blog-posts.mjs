// Lists blog posts, newest first: node examples/blog-posts.mjs [FILE]
//
// posts.json holds what the typst.ts Node binding (0.7.0, Typst 0.14) returned for
//   compiler.query({ mainFilePath: 'posts.typ' }, { selector: '<post>', field: 'value' })
// The binding sorts keys, so `func` is not first in content. `upgrade` takes that result as it is.
import { readFileSync } from 'node:fs';
import { plainText, toDate, toIso, upgrade } from 'typst-repr';

const file = process.argv[2] ?? new URL('posts.json', import.meta.url);
const posts = upgrade(JSON.parse(readFileSync(file, 'utf8')), { plainDictionaries: true });

for (const post of posts.sort((a, b) => toDate(b.date) - toDate(a.date)))
  console.log(`${toIso(post.date).padEnd(19)}  ${plainText(post.title)}`);
