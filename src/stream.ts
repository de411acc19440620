// `typst-repr/stream`: Node streams over the bytes of JSON. They hold one top-level item at a time.
import { Transform, type TransformCallback } from 'node:stream';
import { decoder } from './io/encoding.js';
import { splicer } from './io/json/splice.js';
import { chain, type Stage } from './io/stage.js';
import type { Operation } from './tree/tree.js';
import { DowngradeOperation } from './upgrade/downgrade-operation.js';
import { toPlan, type DowngradeOptions, type UpgradeOptions } from './upgrade/options.js';
import { Tally, type Counts } from './upgrade/tally.js';
import { UpgradeOperation } from './upgrade/upgrade-operation.js';

export { ReprInputError, type Position } from './io/input-error.js';

export interface UpgradeSummary extends Counts {
  alreadyTagged: boolean;
  unmatchedHints: string[];
}

export interface UpgradeStream extends Transform {
  /** What the stream has found so far. */
  summary(): UpgradeSummary;
}

function toStream(operation: Operation, check = (): void => {}): Transform {
  const stage: Stage = chain(decoder(), splicer(operation));
  function send(stream: Transform, convert: () => Iterable<Buffer>, done: TransformCallback): void {
    try {
      for (const piece of convert()) {
        check();
        // The stage reuses its buffer.
        stream.push(Buffer.from(piece));
      }
    } catch (error) {
      return done(error as Error);
    }
    done();
  }
  return new Transform({
    transform(chunk: Buffer, _, done) {
      send(this, () => stage.push(chunk), done);
    },
    flush(done) {
      send(this, () => stage.finish(), done);
    },
  });
}

/** Upgrades JSON, and keeps its digits, key order and layout. Bad input fails it with a `ReprInputError`. */
export function createUpgradeStream(options: UpgradeOptions = {}): UpgradeStream {
  const [plan, tally] = [toPlan(options), new Tally()];
  const operation = new UpgradeOperation(plan, tally);
  const summary = (): UpgradeSummary => {
    const alreadyTagged = operation.isAlreadyTagged;
    return { ...tally.counts, alreadyTagged, unmatchedHints: alreadyTagged ? [] : plan.hints.unused() };
  };
  return Object.assign(toStream(operation, plan.strict ? () => tally.requireCertainty() : undefined), {
    summary,
  });
}

/** Turns tagged JSON back into what a release exports. */
export function createDowngradeStream(options: DowngradeOptions = {}): Transform {
  return toStream(new DowngradeOperation(options));
}
