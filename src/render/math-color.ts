import type { Formula } from '../content/formula/tree.js';
import { toHex } from '../convert/hex.js';

/** The colour that was set for a node, as hex. A gradient or a tiling has none. */
export function colorOf({ fill }: Formula): string | undefined {
  if (fill === undefined) return undefined;
  try {
    return toHex(fill as never);
  } catch {
    return undefined;
  }
}
