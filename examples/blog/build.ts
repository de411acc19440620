// Writes index.html and feed.xml for a folder of posts: npx tsx examples/blog/build.ts POSTS OUT
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { queryEach } from 'typst-repr/compiler';
import { toHtml } from 'typst-repr/render';
import * as typst from 'typst-repr/zod';
import { z } from 'zod';

const [folder = 'posts', out = 'site'] = process.argv.slice(2);
const site = 'https://example.org/';

const Post = z.object({ title: typst.text, date: typst.date, summary: typst.content });

const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const posts = [];
const options = { field: 'value', one: true, resolve: true, schema: Post };
for await (const { file, result, error } of queryEach(folder, '<post>', options)) {
  if (error) throw error;
  posts.push({
    url: `${site}${encodeURIComponent(basename(file, '.typ'))}.html`,
    title: escaped(result.title),
    day: result.date.toISOString().slice(0, 10),
    summary: toHtml(result.summary, { inline: true }),
  });
}
posts.sort((one, other) => other.day.localeCompare(one.day));

const items = posts.map(
  ({ url, title, day, summary }) => `<li><time>${day}</time> <a href="${url}">${title}</a>: ${summary}</li>`,
);
const entries = posts.map(
  ({ url, title, day, summary }) => `<entry>
  <id>${url}</id><link href="${url}"/><title>${title}</title><updated>${day}T00:00:00Z</updated>
  <summary type="html">${escaped(summary)}</summary>
</entry>`,
);

mkdirSync(out, { recursive: true });
writeFileSync(
  join(out, 'index.html'),
  `<!doctype html><meta charset="utf-8"><title>A blog</title>
<ul>
${items.join('\n')}
</ul>
`,
);
writeFileSync(
  join(out, 'feed.xml'),
  `<feed xmlns="http://www.w3.org/2005/Atom">
<id>${site}</id><link rel="self" href="${site}feed.xml"/><title>A blog</title>
<author><name>A blog</name></author><updated>${posts[0]?.day}T00:00:00Z</updated>
${entries.join('\n')}
</feed>
`,
);
