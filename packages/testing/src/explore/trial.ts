import { Zone } from '@tickzone/core';
import { inMacrotask, rootPromise } from '../clock/real-waits';
import { separateErrors, takeNotes } from '../reports/errors';
import { foreignFrames, isLibrary, isWorthShowing } from '../reports/frames';
import { describeValue, hasStack } from '../reports/misuse';
import type { TimelineEvent } from '../reports/timeline-chart';
import type { Settings } from '../settings/policy';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { Body } from '../test/body';
import type { Call } from '../test/call';
import { closeClock } from '../test/verdict';
import { Jitter } from './jitter';
import { Schedule, type Choice, type Chooser } from './schedule';

/** One run of the body. */
export interface Trial {
  readonly choices: readonly Choice[];
  /** Empty if the run passed. Notes are kept apart, because a body may throw one object in many runs. */
  readonly failures: readonly { error: unknown; notes: string[] }[];
  /** Equal for runs that fail in the same way, and `undefined` for one that passed. */
  readonly symptom: string | undefined;
  readonly events: TimelineEvent[];
  readonly elapsed: number;
}

/** Two, so that the callers of one assertion helper are told apart. */
const TELLING_FRAMES = 2;

/** What went wrong and where, without the values, which vary with the schedule. */
function symptomOf(error: unknown): string {
  const text = hasStack(error) ? error.stack : describeValue(error);
  const isUsers = (frame: string): boolean =>
    isWorthShowing(frame) && !isLibrary(frame) && !frame.startsWith('at async ');
  const frames = foreignFrames(text).filter(isUsers).slice(0, TELLING_FRAMES);
  if (frames.length === 0) return text.split('\n', 1)[0]!.replace(/\d+/g, '0');
  return [(error as Error).name, ...frames].join('\n');
}

/** Runs one call's body again and again, each time on a fresh clock and from a fresh macrotask. */
export class TrialRunner {
  /** Once this is set, no run starts and none ends. */
  stopped = false;
  /** The choices so far of the run that is under way. */
  choices: readonly Choice[] = [];
  private readonly zone = Zone.current;

  constructor(
    private readonly call: Call,
    private readonly settings: Settings,
    private readonly wholeTest: boolean,
    readonly jitter: number,
  ) {}

  run(chooser: Chooser): Promise<Trial> {
    return rootPromise((resolve, reject) => {
      const start = (): unknown => this.stopped || this.zone.run(() => this.start(chooser, resolve));
      inMacrotask(start).catch(reject);
    });
  }

  private start(chooser: Chooser, onEnd: (trial: Trial) => void): unknown {
    const spec = new FakeAsyncZoneSpec(undefined, this.settings);
    const { clock } = spec;
    const schedule = new Schedule(clock, chooser);
    const choices = (this.choices = schedule.choices);
    if (this.jitter > 0) {
      const jitter = new Jitter(schedule, this.jitter);
      const arming = jitter.postpone.bind(jitter);
      clock.watcher = { arming, cancelled() {}, stepping() {}, allowsAdjustment: () => true };
    }

    // A plain function may return a promise too, and by then its first I/O is out.
    spec.io.start();
    return new Body(spec, this.call, this.wholeTest, (thrown) => {
      // Closing cancels what is left, which is no part of the story.
      const events = clock.timeline.events();
      const errors = [
        ...new Set(closeClock(spec, thrown, thrown.length > 0 ? null : []).flatMap(separateErrors)),
      ];
      const failures = errors.map((error) => ({ error, notes: takeNotes(error) }));
      const symptom = errors.length > 0 ? symptomOf(errors[0]) : undefined;
      if (!this.stopped) onEnd({ choices, failures, symptom, events, elapsed: clock.elapsed });
    }).run();
  }
}
