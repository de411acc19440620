// Lists blog posts, newest first, from the export of any release: npx tsx examples/blog-index.ts [FILE...]
//
// posts.json holds what the typst.ts Node binding (0.7.0, Typst 0.14) returned for
//   compiler.query({ mainFilePath: 'posts.typ' }, { selector: '<post>', field: 'value' })
import { readFileSync } from 'node:fs';
import { toCss } from 'typst-repr';
import * as typst from 'typst-repr/zod';
import { z } from 'zod';

const Post = z.object({
  title: typst.text,
  date: typst.date,
  tags: z.array(z.string()).default([]),
  'cover-width': typst.relative.optional(),
});

function line(post: z.infer<typeof Post>): string {
  const cover = post['cover-width'] ? [`cover: ${toCss(post['cover-width'])}`] : [];
  const tags = post.tags.map((tag) => `#${tag}`);
  return [post.date.toISOString().slice(0, 10), post.title, ...tags, ...cover].join('  ');
}

const files = process.argv.length > 2 ? process.argv.slice(2) : [new URL('posts.json', import.meta.url)];

for (const file of files) {
  const posts = z.array(Post).parse(JSON.parse(readFileSync(file, 'utf8')));
  posts.sort((a, b) => b.date.getTime() - a.date.getTime());
  console.log(posts.map(line).join('\n'));
}
