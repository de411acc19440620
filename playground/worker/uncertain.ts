// Listens to an upgrade, and works out which hints would settle what it was not certain of.
import { explain } from '../../grammar/formal/explain.js';
import { everyRelease } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import { formatPath, formatPattern, type Place, type Steps } from '../../src/base/path.js';
import type { Finding } from '../../src/report/report.js';
import { maxPatterns, Survey } from '../../src/report/survey.js';
import type { Decision } from '../../src/upgrade/decide.js';
import type { Slot } from '../../src/upgrade/slot.js';
import type { FindingKind } from '../../src/upgrade/tally.js';
import type { Choice, Group } from '../messages.js';

export interface UncertainPlace extends Place {
  kind: FindingKind;
  /** The type that the string reads as, if any. */
  type?: string;
}

const maxPlaces = 300;

const asText = (path: string, type = 'string'): Choice => ({ label: 'text', path, type });
const asDictionary = (path: string): Choice => ({ label: 'dictionary', path, type: 'dictionary' });

function remarkOn({ kind, type, expected, examples }: Finding): string {
  if (kind === 'guess') return `taken for the type ${type}`;
  if (kind === 'doubt') return `kept as text, but could be of the type ${type}`;
  if (kind === 'unknown-element') return 'taken for a dictionary, but looks like an element of a newer Typst';
  return `kept as text: ${kind === 'near-miss' ? explain(examples[0]!, everyRelease).message : `expected ${expected}`}`;
}

export class UncertainPlaces extends Survey {
  /** The first ones, in the order of the file. */
  readonly places: UncertainPlace[] = [];
  /** By path pattern, the types that need no hint there, and that a hint for the pattern must therefore allow. */
  private readonly settled = new Map<string, Set<string>>();

  override string(decision: Decision, text: string, expected: Slot | string, steps: Steps): void {
    super.string(decision, text, expected, steps);
    const { outcome, value } = decision;
    if (outcome !== 'certain' && outcome !== 'text') this.notice(outcome, steps, value && typeOf(value));
    else if (typeof expected !== 'string' && this.settled.size < 10 * maxPatterns) {
      const pattern = formatPattern(steps);
      this.settled.set(
        pattern,
        (this.settled.get(pattern) ?? new Set()).add(value ? typeOf(value) : 'string'),
      );
    }
  }

  override unknownElement(description: string, steps: Steps): void {
    super.unknownElement(description, steps);
    this.notice('unknown-element', steps);
  }

  private notice(kind: FindingKind, steps: Steps, type?: string): void {
    if (this.places.length < maxPlaces) this.places.push({ ...this.tally.placeAt(steps), kind, type });
  }

  /** The hints for just this place. */
  choicesAt({ kind, type, steps }: UncertainPlace): Choice[] {
    const path = formatPath(steps);
    if (kind === 'unknown-element') return [asDictionary(path)];
    // In a file of several exports, the path leads into each of them, and may find text there.
    const orText = this.tally.root > 0 ? '|string' : '';
    return [asText(path), ...(type ? [{ label: type, path, type: type + orText }] : [])];
  }

  /** The findings at one pattern, and the hints for all of them. */
  groupOf(path: string, findings: Finding[]): Group {
    const settled = [...(this.settled.get(path) ?? [])];
    const types = findings.flatMap(({ type }) => type ?? []);
    const kinds = new Set(findings.map(({ kind }) => kind));
    const hint = (...more: string[]): string => [...new Set([...more, ...settled])].join('|');
    const choices = kinds.delete('unknown-element') ? [asDictionary(path)] : [];
    if (kinds.size > 0 && !types.some((type) => settled.includes(type)))
      choices.push(asText(path, hint('string')));
    if (types.length > 0) {
      const type = hint(...types, ...(kinds.has('misfit') ? ['string'] : []));
      choices.push({ label: [...new Set(types)].join(' or '), path, type });
    }
    return {
      path,
      choices,
      findings: findings.map((finding) => ({ ...finding, remark: remarkOn(finding) })),
    };
  }
}
