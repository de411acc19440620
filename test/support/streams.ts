import { Readable, type Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createDowngradeStream, createUpgradeStream } from '../../src/stream.js';

/** Sends bytes through a stream, cut at these offsets. */
export function through(stream: Transform, input: string | Buffer, cuts: number[] = []) {
  const bytes = Buffer.from(input);
  const chunks = [0, ...cuts].map((start, index) => bytes.subarray(start, cuts[index]));
  return text(Readable.from(chunks).pipe(stream));
}

export const everyByte = (input: string | Buffer) => Array.from(Buffer.from(input), (_, index) => index);

export const upgradeText = (input: string | Buffer, options = {}, cuts: number[] = []) =>
  through(createUpgradeStream(options), input, cuts);
export const downgradeText = (input: string, options = {}, cuts: number[] = []) =>
  through(createDowngradeStream(options), input, cuts);
