import { useEffect, useRef, useState } from 'preact/hooks';
import code from 'worker:code';
import type { Answer, Question } from '../messages.js';

const workerUrl = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
const typingPauseMs = 60;

/** The latest answer, and the question that it is for. A worker that is still busy is replaced. */
export function useAnswer(question: Question): [asked: Question, answer: Answer] {
  const [answered, setAnswered] = useState<[Question, Answer]>([
    { ...question, input: '' },
    { kind: 'empty' },
  ]);
  const idleWorker = useRef<Worker | undefined>(undefined);

  useEffect(() => {
    let busy: Worker | undefined;
    const timer = setTimeout(() => {
      const worker = (busy = idleWorker.current ?? new Worker(workerUrl));
      idleWorker.current = undefined;
      worker.onmessage = ({ data }: MessageEvent<Answer>) => {
        [idleWorker.current, busy] = [worker, undefined];
        setAnswered([question, data]);
      };
      worker.onerror = ({ message }) =>
        setAnswered([question, { kind: 'problem', problem: { reason: message } }]);
      worker.postMessage(question);
    }, typingPauseMs);
    return () => {
      clearTimeout(timer);
      busy?.terminate();
    };
  }, [question]);

  return answered;
}
