import { Zone, type ZoneSpec } from '@tickzone/core';
import { unrunMicrotasksReport } from '../reports/messages';
import type { Work } from '../reports/work-list';
import type { FakeAsyncZoneSpec, HeldMicrotask } from '../specs/fake-async-spec';

/** Collects the microtasks of a test that run after its body has ended, for the option `strictMicrotasks`. */
export class UnrunMicrotasks {
  private readonly found: Work[] = [];

  constructor(private readonly spec: FakeAsyncZoneSpec) {}

  /** Call at the moment that the body ends. */
  start(): void {
    // The code after an `await` counts as run only once it is over.
    const lastOfBody = Zone.currentTask;
    this.spec.onMicrotask = (task) => {
      if (task === lastOfBody) return;
      const { source, handler, claim } = task;
      this.found.push({ source, callback: handler, origin: (claim as HeldMicrotask | undefined)?.origin });
    };
  }

  /** `start`, as `body` settles. Its reactions would come too late, but a zone hears of them at once. */
  startAfter(body: PromiseLike<unknown>): void {
    const ignore = (): void => {};
    const onScheduleTask: ZoneSpec['onScheduleTask'] = (delegate, _current, target, task) => {
      this.start();
      return delegate.scheduleTask(target, task);
    };
    Zone.root.fork({ name: 'end of the body', onScheduleTask }).run(() => body.then(ignore, ignore));
  }

  /** Runs what is left, and adds the failure to the spec's errors. */
  check(): void {
    const { spec, found } = this;
    try {
      spec.advancer.drain('fakeAsync');
    } finally {
      this.stop();
    }
    if (found.length > 0) spec.errors.report(unrunMicrotasksReport(found));
  }

  stop(): void {
    this.spec.onMicrotask = undefined;
  }
}
