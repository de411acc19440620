import { noticeOf, type Notice } from '../../src/io/input-error.js';
import type { Answer, Question } from '../messages.js';
import { readingsOf } from './readings.js';
import { singleString } from './single-string.js';
import { upgradeOf } from './upgrade.js';

const problemOf = (error: unknown): Notice =>
  noticeOf(error) ?? { reason: error instanceof Error ? error.message : String(error) };

async function answer(question: Question): Promise<Answer> {
  const { input, flags } = question;
  if (typeof input === 'string' && input.trim() === '') return { kind: 'empty' };
  try {
    const text = typeof input === 'string' ? singleString(input) : undefined;
    return text === undefined
      ? { kind: 'export', upgrade: await upgradeOf(question) }
      : { kind: 'string', readings: readingsOf(text, flags) };
  } catch (error) {
    return { kind: 'problem', problem: problemOf(error) };
  }
}

onmessage = async ({ data }: MessageEvent<Question>) => postMessage(await answer(data));
