import type { Answer, Question } from '../messages.js';
import { problemOf } from './problem.js';
import { readingsOf } from './readings.js';
import { singleString, type SingleString } from './single-string.js';
import { upgradeOf } from './upgrade.js';

async function answer(question: Question): Promise<Answer> {
  const { input, flags } = question;
  if (typeof input === 'string' && input.trim() === '') return { kind: 'empty' };
  let string: SingleString | undefined;
  try {
    if (typeof input === 'string' && !flags.from) string = singleString(input);
    return string
      ? { kind: 'string', readings: await readingsOf(string.text, question), note: string.note }
      : { kind: 'export', upgrade: await upgradeOf(question) };
  } catch (error) {
    return { kind: 'problem', problem: problemOf(error), note: string?.note };
  }
}

onmessage = async ({ data }: MessageEvent<Question>) => postMessage(await answer(data));
