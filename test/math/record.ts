// What Typst 0.15 makes of each case. `RECORD=1 npm run test:compilers -- test/math` writes it to `recorded.jsonl`.
import { readFileSync } from 'node:fs';

export const recordedUrl = new URL('recorded.jsonl', import.meta.url);

/** By the formula as typed: its tagged and resolved content, and Typst's own MathML. */
export const recorded = (): Map<string, { content: never; mathml: string }> =>
  new Map(
    readFileSync(recordedUrl, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .map((row) => [row.typed, row]),
  );

/** Beside a symbol, a text is known to come from a release in which it stands upright. */
export const modern = (equation) => ({
  ...equation,
  body: {
    func: 'sequence',
    children: [equation.body, { func: 'hide', body: { func: 'symbol', text: 'x' } }],
  },
});
