// In a browser the code after a native `await` runs in the root zone, where no clock and no check reaches it. It still
// shows itself: it sets a timer, reads the time or rejects a promise from outside any task.
import { engine, hostTime, inRootZone, nodeHost, patches, Zone, type HostFunction } from '@tickzone/core';
import { ESCAPE_HOPS } from '../base/limits';
import { profile } from '../base/profile';
import { isThenable, rootPromise } from '../clock/real-waits';
import { addNote, throwIfAny } from '../reports/errors';
import { report } from '../reports/misuse';
import { Origin } from '../reports/origin';
import { frameLines } from '../reports/work-list';
import { runningDefaults } from '../settings/configure';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { CLEARERS, SETTERS, zoneAware } from '../time/host-functions';

const CAUSE = 'In a browser, the code after a native await leaves its test and the clock.';
const REMEDY =
  "Compile await away: import tickzone from 'tickzone/vite', and add tickzone() to the plugins of the Vite or " +
  'Vitest config. With another bundler, target ES2016.';

const probe = async (): Promise<number> => 0;
/** Whatever compiles the `await`s of dependencies has compiled ours too. */
const canEscape = !nodeHost && Object.prototype.toString.call(probe) === '[object AsyncFunction]';

/** Gets what escaped code does. */
interface Watch {
  /** Returns what the call returns. `cancel` takes back a timer, given that. */
  call(what: string, make: () => unknown, cancel?: HostFunction): unknown;
  rejection(reason: unknown): boolean;
}

/** Of the calls of `fakeAsync` and its like that are under way, and of the running tests. */
const strictWatches = new Set<Watch>();
const testWatches = new Set<Watch>();
/** While this is not 0, jobs follow from a timer that is older than the test, such as a poller's from import time. */
let olderTimersRunning = 0;

function currentWatch(): Watch | undefined {
  // Among concurrent plain tests there is no telling whose code it is.
  return [...strictWatches].at(-1) ?? (testWatches.size === 1 ? [...testWatches][0] : undefined);
}

/** Calls back from the job queue, at this place in each of the next rounds of it. */
function inEachRound(callback: (isLast: boolean) => void, left = ESCAPE_HOPS): void {
  engine.queueJob(() => {
    callback(left === 1);
    if (left > 1) inEachRound(callback, left - 1);
  });
}

function isCalledByEscapedCode(): boolean {
  const sites = new Origin().sites.filter(({ file, text }) => file !== '' && !text.startsWith('at async '));
  // The outermost call is the function that the engine has resumed.
  const [resumed, caller] = [sites.at(-1), sites.find((site) => !site.isOwn)];
  return [resumed, caller].every((site) => site && !site.isOwn && !profile().isRunnersFrame(site.file));
}

function watchCalls(owner: object, name: string, what: string, cancel?: HostFunction): void {
  patches.method(owner, name, (original) => {
    return function (this: unknown, ...args) {
      if (Zone.current !== Zone.root) return original.apply(this, args);
      const watch = Zone.currentTask || olderTimersRunning > 0 ? undefined : currentWatch();
      if (watch && isCalledByEscapedCode()) return watch.call(what, () => original.apply(this, args), cancel);
      if (cancel && typeof args[0] === 'function') args[0] = asOlderTimer(args[0] as HostFunction);
      return original.apply(this, args);
    };
  });
}

function asOlderTimer(callback: HostFunction): HostFunction {
  return patches.disguise(function (this: unknown, ...args: unknown[]) {
    olderTimersRunning++;
    inEachRound((isLast) => isLast && olderTimersRunning--);
    return callback.apply(this, args);
  }, callback);
}

/** Call it at load, so that timers from import time are known as such. */
export function watchForEscapes(): void {
  if (!canEscape) return;
  SETTERS.forEach((name, index) => watchCalls(globalThis, name, name, zoneAware[CLEARERS[index]!]));
  watchCalls(Date, 'now', 'Date.now');
  watchCalls(Object.getPrototypeOf(performance) as object, 'now', 'performance.now');
  const onRejection = (event: Event): void => {
    if (!currentWatch()?.rejection((event as PromiseRejectionEvent).reason)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  listenOutsideZones('unhandledrejection', onRejection);
}

/** Adds a listener to the window past every patch, be it ours or a runner's. */
export function listenOutsideZones(type: string, listener: EventListenerOrEventListenerObject): void {
  const methods = EventTarget.prototype as unknown as Record<string, HostFunction | undefined>;
  (methods[Zone.__symbol__('addEventListener')] ?? methods.addEventListener!).call(
    globalThis,
    type,
    listener,
  );
}

/** A test that listens for rejections itself is to hear them. */
function isListenedTo(): boolean {
  const { eventListeners } = globalThis as { eventListeners?(type: string): unknown[] };
  return Boolean(eventListeners?.call(globalThis, 'unhandledrejection').length);
}

function rejectionErrors(reason: unknown): unknown[] {
  return [
    reason,
    report(`A promise was rejected outside the test's zone, and nothing handled it. ${CAUSE}`, REMEDY),
  ];
}

/** For a test that asked for a clock or for `waitForAsync`: whatever escapes fails it. */
class StrictWatch implements Watch {
  private readonly errors: unknown[] = [];
  private readonly cancels: (() => void)[] = [];

  call(what: string, make: () => unknown, cancel?: HostFunction): unknown {
    const where = [`  ${what}`, ...frameLines(new Origin())].join('\n');
    if (this.errors.length === 0)
      this.errors.push(report(`${what}() was called outside the test's zone. ${CAUSE}`, where, REMEDY));
    const result = make();
    if (cancel) this.cancels.push(() => cancel.call(globalThis, result));
    return result;
  }

  rejection(reason: unknown): boolean {
    if (isListenedTo()) return false;
    this.errors.push(...rejectionErrors(reason));
    return true;
  }

  end(): unknown[] {
    strictWatches.delete(this);
    for (const cancel of this.cancels) cancel();
    return this.errors;
  }
}

/** For any test under a set-up file. It takes escaped timers back into its zone, to be judged as its others are. */
export class TestWatch implements Watch {
  private tookTimer = false;

  private constructor(
    private readonly zone: Zone,
    readonly fail: (error: unknown) => void,
  ) {
    testWatches.add(this);
  }

  static start(zone: Zone, fail: (error: unknown) => void): TestWatch | undefined {
    return canEscape && runningDefaults().strictAwait ? new TestWatch(zone, fail) : undefined;
  }

  call(_: string, make: () => unknown, cancel?: HostFunction): unknown {
    if (!cancel) return make();
    this.tookTimer = true;
    return this.zone.run(make);
  }

  rejection(reason: unknown): boolean {
    if (isListenedTo()) return false;
    rejectionErrors(reason).forEach(this.fail);
    return true;
  }

  /** `errors` are the test's verdict. */
  end(errors: unknown[]): void {
    testWatches.delete(this);
    if (this.tookTimer) addNote(errors.at(-1), `The test set a timer outside its zone. ${CAUSE} ${REMEDY}`);
  }
}

function throwUncaught(error: unknown): void {
  hostTime.nextMacrotask(() => {
    throw error;
  });
}

/** Makes a call of `fakeAsync` or its like fail if code escapes from it. `test` gets what shows only after its return. */
export function catchingEscapes(call: () => unknown, test: TestWatch | undefined): unknown {
  if (!canEscape || !runningDefaults().strictAwait || currentFakeAsync()) return call();
  const watch = new StrictWatch();
  let waits = false;
  // The jobs that the call queues, and those that they queue, stay between these two marks. The caller's come after.
  inEachRound(() => strictWatches.add(watch));
  let result: unknown;
  try {
    result = call();
    waits = isThenable(result);
  } finally {
    if (!waits) {
      inEachRound((isLast) => {
        strictWatches.delete(watch);
        if (isLast) watch.end().forEach(test?.fail ?? throwUncaught);
      });
    }
  }
  if (!waits) return result;

  // A browser reports rejections from a later task.
  const end = (errors: unknown[]): Promise<void> =>
    rootPromise<void>((resolve) => hostTime.nextMacrotask(resolve)).then(() =>
      throwIfAny([...watch.end(), ...errors]),
    );
  return inRootZone(() =>
    (result as PromiseLike<unknown>).then(
      (value) => end([]).then(() => value),
      (error: unknown) => end([error]),
    ),
  );
}
