// How productions are written. A string is a fixed token and an array a sequence; `parser.ts` turns each part
// into the Chevrotain call of the same meaning, and numbers the calls.

/** A kind of token. Kinds overlap only where one lies `within` another, or on a fixed token. */
export interface Terminal {
  kind: 'terminal';
  name: string;
  /** What a message calls it. */
  noun: string;
  /** In the EBNF of the XML specification. */
  definition: string;
  /** What the definition leaves unsaid. */
  remark?: string;
  /** How a hint describes it: `a percentage, such as 50%`. */
  advice?: string;
  within?: Terminal;
  /** What it stands for at one place in a production, such as `lightness`. */
  role?: string;
  matches(text: string): boolean;
}

export interface Production {
  kind: 'production';
  name: string;
  /** What a message calls it. Without a noun, a message lists what it can start with. */
  noun: string | undefined;
  /** Examples in backticks, and anything that a reader should know. */
  remark: string;
  body(): Part;
}

export type Part =
  | string
  | Terminal
  | Production
  | Part[]
  | { kind: 'choice'; alternatives: Part[] }
  | { kind: 'optional' | 'repeated'; part: Part };

export const production = (name: string, remark: string, body: () => Part, noun?: string): Production => ({
  kind: 'production',
  name,
  noun,
  remark,
  body,
});

export const choice = (...alternatives: Part[]): Part => ({ kind: 'choice', alternatives });
export const optional = (...part: Part[]): Part => ({ kind: 'optional', part });
/** Zero or more times. */
export const repeated = (...part: Part[]): Part => ({ kind: 'repeated', part });
export const role = (name: string, terminal: Terminal): Terminal => ({ ...terminal, role: name });

/** One or more of `item`. */
export const separated = (item: Part, gap: Part = ', '): Part => [item, repeated(gap, item)];
export const joined = (parts: Part[], gap: Part = ', '): Part =>
  parts.flatMap((part, index) => (index === 0 ? [part] : [gap, part]));

/** The fixed tokens in a part, not counting those of the productions that it refers to. */
export function literalsIn(part: Part): string[] {
  if (typeof part === 'string') return [part];
  if (Array.isArray(part)) return part.flatMap(literalsIn);
  if (part.kind === 'choice') return literalsIn(part.alternatives);
  return part.kind === 'terminal' || part.kind === 'production' ? [] : literalsIn(part.part);
}

export type Start = string | Terminal | Production;

/** What a part can start with, named as broadly as the productions allow. */
export function startsOf(part: Part): Start[] {
  if (typeof part === 'string') return [part];
  if (Array.isArray(part)) {
    const required = part.findIndex((one) => !isSkippable(one));
    return part.slice(0, required < 0 ? undefined : required + 1).flatMap(startsOf);
  }
  if (part.kind === 'terminal') return [part];
  if (part.kind === 'production') return part.noun ? [part] : startsOf(part.body());
  return part.kind === 'choice' ? part.alternatives.flatMap(startsOf) : startsOf(part.part);
}

function isSkippable(part: Part): boolean {
  if (Array.isArray(part)) return part.every(isSkippable);
  return typeof part !== 'string' && (part.kind === 'optional' || part.kind === 'repeated');
}
