import blog from 'corpus:blog-0.10.yaml';
import report from 'corpus:report-0.15.json';
import slides from 'corpus:slides-0.11.json';

const post = `[
  {
    "title": "100%",
    "accent": "oklch(70%, 0.12, 250deg)",
    "align": "left",
    "summary": {
      "func": "strong",
      "body": { "func": "text", "text": "Roomy margins" }
    }
  }
]
`;

/** By the name of their button. The page opens on the first. */
export const examples: Readonly<Record<string, string>> = {
  'A post': post,
  'A length': '50% + -2pt + 1em',
  'A gradient':
    'gradient.linear(angle: 45deg, (oklab(26%, -0.02, -0.07), 0%), (oklab(75%, -0.1, -0.04), 100%))',
  'A stroke': '(paint: rgb("#ff4136"), thickness: 3pt, dash: (array: (9pt, 3pt, "dot", 3pt), phase: 0pt))',
  'A mistake': 'oklab(0.5, 0.1, 0.1)',
  'YAML blog': blog,
  Slides: slides,
  Report: report,
};
