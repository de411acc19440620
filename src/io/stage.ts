export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Bytes in, bytes out. A chunk that it yields, or is given, is valid only until the next one. */
export interface Stage {
  push(chunk: Buffer): Iterable<Buffer>;
  finish(): Iterable<Buffer>;
}

export function chain(first: Stage, second: Stage): Stage {
  return {
    *push(chunk) {
      for (const piece of first.push(chunk)) yield* second.push(piece);
    },
    *finish() {
      for (const piece of first.finish()) yield* second.push(piece);
      yield* second.finish();
    },
  };
}

/** Holds the first bytes back until `choose` can tell from them which stage reads the input. */
export function deferred(choose: (head: Buffer, isComplete: boolean) => Stage | undefined): Stage {
  let head = Buffer.alloc(0);
  let chosen: Stage | undefined;
  return {
    push(chunk) {
      if (chosen) return chosen.push(chunk);
      head = Buffer.concat([head, chunk]);
      chosen = choose(head, false);
      return chosen ? chosen.push(head) : [];
    },
    *finish() {
      if (!chosen) yield* (chosen = choose(head, true)!).push(head);
      yield* chosen.finish();
    },
  };
}
