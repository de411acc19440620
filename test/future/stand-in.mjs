#!/usr/bin/env node
// A Typst that does not exist. It has renamed `strong` to `bold` and a heading's `level` to `rank`, and has an element
// with a second `func`, a field called `type`, and a type of value of its own. It knows one document.

/** `type` is the compiler's name for it. Content has a `name`, and a value is `printed`. */
const content = (name, fields) => ({ type: 'content', name, members: Object.entries(fields) });
const dictionary = (entries) => ({ type: 'dictionary', members: Object.entries(entries) });
const value = (type, printed, digits = null) => ({ type, printed, digits });
const text = (text) => content('text', { text });
const closure = value('function', '(..) => ..');

const title = [text('A'), content('space', {}), content('bold', { body: text('new'), type: 'length' })];
const found = [
  content('heading', {
    rank: 1,
    'hanging-indent': value('length', '2pt', { pt: 2, em: 0 }),
    body: content('sequence', { children: title }),
  }),
  content('metadata', {
    value: dictionary({
      later: content('deferred', { func: closure, body: text('1pt') }),
      mass: value('mass', '2kg'),
      mine: dictionary({ func: 'integrate', callback: closure, resolved: dictionary({ page: 1 }) }),
    }),
  }),
];

function exported(part) {
  if (Array.isArray(part)) return `[${part.map(exported).join(',')}]`;
  if (!part.members) return JSON.stringify(part.printed ?? part);
  const members = part.name ? [['func', part.name], ...part.members] : part.members;
  return `{${members.map(([key, member]) => `"${key}":${exported(member)}`).join(',')}}`;
}

/** What the probe gives: an entry for each place, level by level. */
function entries(root) {
  const queue = [root];
  const listed = [];
  for (const part of queue) {
    if (Array.isArray(part)) listed.push(['array', part.length]);
    else if (part.members) listed.push([part.type, part.members.map(([key]) => key)]);
    else listed.push(part.type ? [part.type, part.printed, part.digits] : part);
    queue.push(...(Array.isArray(part) ? part : (part.members ?? []).map(([, member]) => member)));
  }
  return listed;
}

const args = process.argv.slice(2);
if (args.includes('--version')) console.log(`typst ${process.env.STAND_IN_VERSION} (00000000)`);
else if (args.includes('query')) console.log(exported(found));
else console.log(JSON.stringify([exported(found), entries(found)]));
