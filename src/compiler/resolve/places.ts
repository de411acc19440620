// The places of the data as one run saw it, checked against the plain export.
import type { Steps } from '../../base/path.js';
import type { Format } from '../../io/format.js';
import { convertChunks, drain } from '../../io/pipeline.js';
import { Agreement } from '../agreement.js';
import { answersFrom, type Answer } from '../answers.js';
import type { Findings, SurveyNode } from './survey.js';

export interface Place {
  answer: Answer;
  parent?: Place;
  step?: string | number;
  children?: Map<string | number, Place>;
  node?: SurveyNode;
  /** The export has other data here, or somewhere inside. */
  differs?: boolean;
}

export function stepsTo(place: Place): Steps {
  const steps: (string | number)[] = [];
  for (let at = place; at.parent; at = at.parent) steps.push(at.step!);
  return steps.reverse();
}

/** The root, and all below it in the order of the document. */
export function* placesIn(root: Place): Generator<Place> {
  const pending = [root];
  for (let place; (place = pending.pop());) {
    yield place;
    for (const child of [...(place.children?.values() ?? [])].reverse()) pending.push(child);
  }
}

/** The root place, and the steps to each place that disagrees with the export. */
export async function checkedPlaces(
  { entries, nodes }: Findings,
  exported: Buffer,
  from: Format,
): Promise<[root: Place, disagreements: Steps[]]> {
  const root: Place = { answer: answersFrom(entries) };
  // Level by level, as the entries are numbered.
  const places = [root];
  for (const parent of places)
    for (const [step, answer] of parent.answer.children ?? []) {
      const place = { answer, parent, step };
      (parent.children ??= new Map()).set(step, place);
      places.push(place);
    }
  for (const node of nodes) places[node.index]!.node = node;

  const agreement = new Agreement(root.answer);
  await drain(convertChunks([exported], '', agreement, { from, writes: 'nothing' }));
  const { disagreements } = agreement.finish();
  for (const steps of disagreements) {
    let place: Place | undefined = root;
    for (const step of steps) {
      place!.differs = true;
      place = place!.children?.get(step);
    }
    if (place) for (const inner of placesIn(place)) inner.differs = true;
  }
  return [root, disagreements];
}
