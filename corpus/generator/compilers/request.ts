/** The arguments of `typst query`. Only a command line takes those after `field`. */
export interface Request {
  readonly selector: string;
  readonly field?: string;
  readonly format?: 'json' | 'yaml';
  /** Turns on the elements that the release has in development, such as `html.elem`. */
  readonly features?: boolean;
  /** From 0.14 on. */
  readonly target?: 'html' | 'bundle';
}

/** A compiler failed on a source, or crashed. The message is all that it said. */
export class Refusal extends Error {}

/** A Typst expression for the text that the command line would write. Up to 0.10, `query` needs a location. */
export function encodedQuery({ selector, field }: Request, location = ''): string {
  const found = `query(${selector}, ${location})${field ? `.map(element => element.${field})` : ''}`;
  return `json.encode(${found}, pretty: false)`;
}
