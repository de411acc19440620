// Where the reading of data stands, and what becomes of a part that cannot be written.
import { ReprDataError } from '../base/errors.js';
import { formatPath, type Steps } from '../base/path.js';
import { lossKinds, type ContentLoss, type LossOptions, type LostPolicy } from '../content/losses.js';
import { Trail } from '../tree/trail.js';
import { lossesByError } from './lost.js';

export class Trace {
  readonly policy: LostPolicy;
  /** Set inside a tagged value, whose own members have been checked. */
  valueSteps: Steps | undefined;
  private readonly trail: Trail;
  /** The body of an element that cannot be written is read a second time. */
  private readonly told = new Set<string>();

  constructor(
    private readonly options: LossOptions,
    steps: Steps,
  ) {
    this.trail = new Trail(steps);
    this.policy = options.lost ?? 'error';
  }

  get path(): Steps {
    return this.valueSteps ?? this.trail.steps;
  }

  at<T>(step: string | number, read: () => T): T {
    return this.trail.at(step, read);
  }

  unlessLost<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReprDataError) || error.code !== 'unprintable') throw error;
      return void this.lose(error);
    }
  }

  /** Throws, unless the caller has asked to go on. */
  lose(error: ReprDataError): void {
    if (this.policy === 'error') throw error;
    const { path, reason } = error;
    this.tell(lossesByError.get(error) ?? { kind: 'format', description: 'a value', path, hint: reason });
  }

  /** Most lists would be refused if this were an error by default. */
  loseKind(): void {
    const [description, hint] = lossKinds['list-kind'];
    if (this.options.lost === 'error')
      throw new ReprDataError('unprintable', this.path, `the export has lost ${description}`, hint);
    if (this.options.onLost) this.tell({ kind: 'list-kind', description, path: formatPath(this.path), hint });
  }

  private tell(loss: ContentLoss): void {
    const key = `${loss.path} ${loss.description}`;
    if (!this.options.onLost || this.told.has(key)) return;
    this.told.add(key);
    this.options.onLost(loss);
  }
}
