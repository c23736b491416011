import type { Subscribable, Subscription } from '@tickzone/core';

/** What we use of Angular's class of this name. All of it is public. */
export interface NgZone {
  readonly isStable: boolean;
  readonly hasPendingMacrotasks: boolean;
  readonly hasPendingMicrotasks: boolean;
  readonly onUnstable: Subscribable<void>;
  readonly onMicrotaskEmpty: Subscribable<void>;
  readonly onStable: Subscribable<void>;
  run(work: () => void): void;
}

export interface Application {
  isChecking(): boolean;
  /** Runs change detection on every view. */
  check(): void;
  handleError(error: unknown): void;
  /** Keeps `whenStable` waiting until the returned function is called. */
  holdUnstable(): () => void;
}

/** Lets an `NgZone` drive an application, as `provideZoneChangeDetection()` does. One for each test. */
export class ZoneChangeDetection {
  /** Whether the test has left the choice of change detection to us. */
  isChosen = false;
  private subscriptions: Subscription[] = [];
  private release: (() => void) | undefined = undefined;

  start(zone: NgZone, application: Application): void {
    const check = (): void => {
      try {
        application.check();
      } catch (error) {
        application.handleError(error);
      }
    };
    const hold = (): void => void (this.release ??= application.holdUnstable());
    const isIdle = (): boolean => !zone.hasPendingMacrotasks && !zone.hasPendingMicrotasks;
    const releaseIfIdle = (): void => {
      if (!isIdle()) return;
      this.release?.();
      this.release = undefined;
    };
    if (!zone.isStable && isIdle()) hold();
    this.subscriptions = [
      zone.onMicrotaskEmpty.subscribe(() => application.isChecking() || zone.run(check)),
      zone.onUnstable.subscribe(hold),
      // Other listeners may yet start work.
      zone.onStable.subscribe(() => queueMicrotask(releaseIfIdle)),
    ];
  }

  /** Angular calls this when it destroys the test's injector. */
  ngOnDestroy(): void {
    for (const subscription of this.subscriptions) subscription.unsubscribe();
  }
}
