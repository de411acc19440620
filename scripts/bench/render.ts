// HTML and Markdown from the built library: one against the other, and ten times the input against once.
import { pathToFileURL } from 'node:url';
import { below, pick, restart, times } from './random.js';
import { row } from './setting.js';

type Render = (content: unknown) => string;

const space = { func: 'space' };
const text = (text: string): object => ({ func: 'text', text });
const sequence = (children: object[]): object => ({ func: 'sequence', children });
const word = (): string =>
  pick('the', 'grammar', 'of', 'values,', 'naïve', 'x_1', '(see', 'below).', `${below(999)}`);
const words = (count: number): object => text(times(count, word).join(' '));

const phrase = (): object =>
  pick<() => object>(
    () => words(12),
    () => words(5),
    () => ({ func: pick('strong', 'emph'), body: words(2) }),
    () => ({ func: 'raw', text: word() }),
    () => ({ func: 'link', dest: `https://example.com/${below(9999)}`, body: words(2) }),
    () => ({
      func: 'equation',
      body: { func: 'attach', base: { func: 'symbol', text: 'x' }, t: text(`${below(99)}`) },
    }),
  )();

const line = (count: number): object => sequence(times(count, () => [phrase(), space]).flat());

const block = (): object =>
  pick<() => object>(
    () => line(8),
    () => line(4),
    () => ({ func: 'heading', depth: 1 + below(3), body: words(3) }),
    () => ({ func: pick('list', 'enum'), children: times(3, () => ({ func: 'item', body: line(2) })) }),
  )();

const table = (columns: number, cells: object[]): object => ({
  func: 'table',
  columns,
  children: cells.map((body) => ({ func: 'cell', body })),
});

const shapes: Record<string, (size: number) => object> = {
  prose: (size) => sequence(times(size, () => [block(), { func: 'parbreak' }]).flat()),
  'a long table': (size) =>
    table(
      4,
      times(4 * size, () => words(2)),
    ),
  'a table with one long cell': (size) => table(1, [words(4 * size), ...times(4 * size, () => words(1))]),
  footnotes: (size) =>
    sequence(times(2 * size, () => [words(3), { func: 'footnote', body: words(6) }]).flat()),
};

/** The best of three rounds, in which the sides take turns. Each side repeats so that all do as much work. */
function timesOf(sides: [render: Render, content: unknown, repeats: number][]): number[] {
  const rounds = times(3, () =>
    sides.map(([render, content, repeats]) => {
      const start = process.cpuUsage();
      times(repeats, () => render(content));
      const { user, system } = process.cpuUsage(start);
      return (user + system) / repeats;
    }),
  );
  return sides.map((_, side) => Math.min(...rounds.map((round) => round[side]!)));
}

export async function benchRender(): Promise<void> {
  const entry = pathToFileURL('dist/node/src/render.mjs').href;
  const { toHtml, toMarkdown }: Record<'toHtml' | 'toMarkdown', Render> = await import(entry);
  for (const [name, make] of Object.entries(shapes)) {
    restart();
    // A smaller tree would die in V8's young generation, and so cost less for each part.
    const [small, large] = [make(3000), make(30_000)];
    const [html, markdown, smallHtml, smallMarkdown] = timesOf([
      [toHtml, large, 1],
      [toMarkdown, large, 1],
      [toHtml, small, 10],
      [toMarkdown, small, 10],
    ]) as [number, number, number, number];
    const growth = Math.max(
      ...[toHtml, toMarkdown].map((render) => render(large).length / render(small).length),
    );
    row(`Markdown against HTML, for ${name}`, markdown / html, '×', { atMost: 3 });
    row('– time of HTML, for 10 times the input', html / smallHtml, '×', { atMost: 12 });
    row('– time of Markdown, for 10 times the input', markdown / smallMarkdown, '×', { atMost: 12 });
    row('– the larger growth of the two outputs', growth, '×', { atMost: 12 });
  }
}
