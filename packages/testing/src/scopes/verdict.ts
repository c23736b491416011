// The end of a scope, in one order: collect its errors, look for leaks, run the timers whose fate is to run, and then
// cancel or pass on the rest.
import { TimerTask } from '@tickzone/core';
import { LAST_ROUNDS, PLUMBING_ROUNDS, TIMERS_PER_LAST_ROUND } from '../base/limits';
import { profile } from '../base/profile';
import { leaveRunning } from '../clock/left-running';
import type { VirtualClock } from '../clock/virtual-clock';
import type { VirtualTimer } from '../clock/virtual-timer';
import { addNote } from '../reports/errors';
import { drawTimeline } from '../reports/timeline-chart';
import type { Settings } from '../settings/policy';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { noteCancelled } from './file-warnings';
import { leakPolicy, type Caller, type LeakPolicy } from './leak-policy';
import type { Entry } from './ledger';
import type { Scope } from './scope';

export interface Ending {
  readonly settings: Settings;
  readonly caller: Caller;
  /** What the body threw. */
  readonly thrown?: unknown[];
  /** Unset for a test that was skipped, or cut short by a report that has listed its timers. */
  readonly looksForLeaks: boolean;
}

export interface Verdict {
  readonly errors: unknown[];
  /** Whether timers of the scope's zone go on, on real time. */
  readonly leftRunning: boolean;
}

export function appendTimeline({ clock, settings }: FakeAsyncZoneSpec, errors: unknown[]): void {
  if (!settings.timeline || errors.length === 0) return;
  addNote(errors.at(-1), drawTimeline(clock.timeline.events(), clock.elapsed));
}

function shortTimers({ shortTimers }: VirtualClock): VirtualTimer[] {
  return [...(shortTimers ?? [])].sort((a, b) => a.due - b.due || a.order - b.order);
}

function runOutsideAdvance({ clock, advancer, errors }: FakeAsyncZoneSpec, timer: VirtualTimer): void {
  // Tell explore() that this timer is gone, so that it does not count it as a wait that ended.
  clock.watcher?.cancelled(timer);
  try {
    clock.fire(timer);
    advancer.drain();
  } catch (error) {
    errors.report(error);
  }
}

/** Runs the plumbing's short timers that are due. Time stands still. */
export function runDuePlumbing(spec: FakeAsyncZoneSpec): void {
  const { clock } = spec;
  for (let round = 0; round < PLUMBING_ROUNDS && clock.shortTimers?.size; round++) {
    const timer = shortTimers(clock).find(
      ({ due, author }) => due <= clock.elapsed && author.kind === 'plumbing',
    );
    if (!timer) return;
    runOutsideAdvance(spec, timer);
  }
}

/** Runs the timers whose fate that is, and such ones as these set. Returns the first errors that count against the scope. */
function runLastRounds({ ledger, fakeAsync }: Scope, settings: Settings, policy: LeakPolicy): unknown[] {
  const { clock, errors } = fakeAsync!;
  const thrown: unknown[] = [];
  let runsLeft = clock.size + LAST_ROUNDS * TIMERS_PER_LAST_ROUND;
  clock.watcher = undefined;
  for (let round = 0; round < LAST_ROUNDS; round++) {
    const entries = ledger
      .virtualEntries(settings, false, shortTimers(clock))
      .filter(({ fate }) => fate.action === 'run');
    if (entries.length === 0) break;
    for (const { virtual, leftover } of entries) {
      if (runsLeft-- <= 0) return thrown;
      if (!clock.shortTimers!.has(virtual!)) continue;
      runOutsideAdvance(fakeAsync!, virtual!);
      const ofTimer = errors.takeAll();
      if (thrown.length === 0 && policy.fails && !leftover.isBackground && !leftover.isExcused)
        thrown.push(...ofTimer);
    }
  }
  return thrown;
}

/** Carries out the fate of a real timer. Returns whether it was left running. */
function settleReal({ task, leftover, fate }: Entry, policy: LeakPolicy): boolean {
  // Under the survey a leak runs on, but must not keep the process from ending.
  const isObserved = fate.isLeak && profile().observer?.leaked !== undefined;
  const isOurBusiness = fate.isLeak ? policy.fails || isObserved : leftover.isBackground && !leftover.isSetUp;
  if (!isOurBusiness) return false;
  const goesOn = fate.action === 'pass' || isObserved;
  if (goesOn) leaveRunning(task as TimerTask);
  else task.zone.cancelTask(task);
  return goesOn;
}

/** The same for the virtual timers of `scope`. */
function settleVirtual(scope: Scope, entries: Entry[], settings: Settings): boolean {
  const { clock, behaviour } = scope.fakeAsync!;
  let leftRunning = false;
  // Last first, because a heap gives up its leaves for nothing.
  for (const { task, virtual, fate } of entries.toReversed()) {
    if (fate.action === 'pass' && scope.borrowsClock) {
      if (settings.leaks === 'ignore' && virtual!.role === 'normal') virtual!.role = 'excused';
    } else if (fate.action === 'pass' && task instanceof TimerTask && behaviour.timers.finishesShortTimers) {
      clock.handOver(virtual!);
      leaveRunning(task);
      leftRunning = true;
    } else {
      clock.discard(virtual!);
    }
  }
  if (!scope.borrowsClock)
    noteCancelled(entries.flatMap(({ virtual, fate }) => (fate.action === 'cancel' ? virtual! : [])));
  return leftRunning;
}

/** Empties the ledger. Adds to `errors` what the last timers throw, and the report of any leak. */
function settle(
  scope: Scope,
  { settings, caller, thrown = [], looksForLeaks }: Ending,
  errors: unknown[],
): boolean {
  const { ledger, fakeAsync } = scope;
  const real = ledger.realEntries(settings, true);
  const policy = leakPolicy(
    settings,
    caller,
    real.some(({ fate }) => fate.isLeak),
  );
  const describe = (entries: Entry[]): ReturnType<typeof ledger.describeLeaks> =>
    looksForLeaks && policy.judge ? ledger.describeLeaks(entries, settings) : [];
  let virtual = ledger.virtualEntries(settings, false);
  let leaks = describe(virtual);
  const realLeaks = describe(real);
  if (fakeAsync?.behaviour.timers.finishesShortTimers && virtual.some(({ fate }) => fate.action === 'run')) {
    errors.push(...runLastRounds(scope, settings, policy));
    // They may have set timers of the user's, or may never end.
    virtual = ledger.virtualEntries(settings, true);
    if (leaks.length === 0) leaks = describe(virtual);
  }

  const report = leaks.length + realLeaks.length > 0 && policy.judge!(leaks, realLeaks);
  // A timer that never ran often explains a failed assertion, which has to stay the error that is thrown.
  if (report && thrown.length > 0) addNote(thrown[0], report.message);
  else if (report) errors.push(report);
  if (fakeAsync) appendTimeline(fakeAsync, errors);

  const fromClock = fakeAsync !== undefined && settleVirtual(scope, virtual, settings);
  return real.filter((entry) => settleReal(entry, policy)).length > 0 || fromClock;
}

/** Ends `scope`, and its clock if that is its own. */
export function giveVerdict(scope: Scope, ending: Ending): Verdict {
  const spec = scope.fakeAsync;
  if (spec) runDuePlumbing(spec);
  const errors = [...(ending.thrown ?? []), ...scope.takeErrors()];
  let leftRunning = false;
  if (!scope.ledger.isEmpty) leftRunning = settle(scope, ending, errors);
  else if (spec) appendTimeline(spec, errors);
  if (!scope.borrowsClock) spec?.close(leftRunning);
  scope.end();
  return { errors, leftRunning };
}
