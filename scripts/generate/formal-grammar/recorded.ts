// The grammar as Chevrotain recorded it, so that what is published is what the parser runs.
import { serializeProduction } from 'chevrotain';
import { literals } from '../../../grammar/formal/literals.js';
import { createParser } from '../../../grammar/formal/parser.js';
import { sections } from '../../../grammar/formal/productions.js';
import { quoted } from '../../../grammar/formal/terminals.js';

export type Node =
  | { kind: 'literal'; text: string }
  | { kind: 'token'; name: string; role?: string }
  | { kind: 'rule'; name: string }
  | { kind: 'sequence' | 'choice'; nodes: Node[] }
  | { kind: 'optional' | 'repeated'; node: Node };

export interface Section {
  title: string;
  rules: { name: string; remark: string; body: Node }[];
}

interface Serialized {
  type: string;
  name: string;
  terminalLabel?: string;
  definition: Serialized[];
}

function sequenceOf(definition: Serialized[]): Node {
  const nodes = definition.map(toNode);
  return nodes.length === 1 ? nodes[0]! : { kind: 'sequence', nodes };
}

function toNode({ type, name, terminalLabel, definition }: Serialized): Node {
  switch (type) {
    case 'Terminal': {
      const text = literals().find((literal) => quoted(literal) === name);
      return text === undefined ? { kind: 'token', name, role: terminalLabel } : { kind: 'literal', text };
    }
    case 'NonTerminal':
      return { kind: 'rule', name };
    case 'Alternation': {
      const nodes = definition.map(toNode).flatMap((node) => (node.kind === 'choice' ? node.nodes : [node]));
      return { kind: 'choice', nodes };
    }
    case 'Option':
      return { kind: 'optional', node: sequenceOf(definition) };
    case 'Repetition':
      return { kind: 'repeated', node: sequenceOf(definition) };
    case 'Rule':
    case 'Alternative':
      return sequenceOf(definition);
    default:
      throw new Error(`expected a construct that the productions use, found ${type}`);
  }
}

export function recordedSections(): Section[] {
  const { rules } = createParser(true);
  return Object.entries(sections).map(([title, productions]) => ({
    title,
    rules: productions.map(({ name, remark }) => ({
      name,
      remark,
      body: toNode(serializeProduction(rules[name]!) as Serialized),
    })),
  }));
}
