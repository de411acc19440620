import { diagramOf } from './formal-grammar/diagram.js';
import { ebnfOf } from './formal-grammar/ebnf.js';
import { recordedSections } from './formal-grammar/recorded.js';

const fileName = (title: string): string => title.toLowerCase().replace(/[^a-z]+/g, '-');

/** The EBNF and the railroad diagrams, by their paths in the repository. */
export function formalGrammarFiles(): Record<string, string> {
  const sections = recordedSections();
  return {
    'grammar/formal/repr.ebnf': ebnfOf(sections),
    ...Object.fromEntries(
      sections.map((one) => [`docs/diagrams/${fileName(one.title)}.svg`, diagramOf(one)]),
    ),
  };
}
