// The failures that Tickzone itself raises. Each says what is pending, where it came from and what to do.
import { SHOWN } from '../base/limits';
import { allowingEntry } from './allowed-leaks';
import { misuse, report } from './misuse';
import { Origin } from './origin';
import { formatMs, listWork, type Work } from './work-list';

function countLines(timers: Work[]): string {
  const periodic = timers.filter((timer) => timer.periodic).length;
  const oneShot = timers.length - periodic;
  const lines = [
    periodic > 0 && `${periodic} periodic timer(s) still in the queue.`,
    oneShot > 0 && `${oneShot} timer(s) still in the queue.`,
  ];
  return lines.filter(Boolean).join('\n');
}

function pronoun(items: Work[]): string {
  return items.length === 1 ? 'it' : 'them';
}

function virtualRemedies(timers: Work[]): string {
  const oneShots = timers.filter((timer) => !timer.periodic);
  const intervals = timers.filter((timer) => timer.periodic);
  const last = oneShots.reduce((latest, timer) => Math.max(latest, timer.dueIn ?? 0), 0);
  const [it, each] = [pronoun(oneShots), pronoun(intervals)];
  const isEndless = oneShots.some((timer) => timer.rearms);
  const mayBeDelay =
    oneShots.length === 0 && intervals.some(({ origin }) => origin?.author.kind === 'dependency');
  const lines = [
    oneShots.length > 0 &&
      `Run ${it} with tick(${formatMs(last)})${isEndless ? '' : ' or flush()'}, clear ${it}, or start ${it} in background().`,
    intervals.length > 0 &&
      `Clear the interval(s), call discardPeriodicTasks(), or start ${each} in background().` +
        (mayBeDelay ? ' An RxJS delay is an interval too: flush() runs it.' : ''),
  ];
  return lines.filter(Boolean).join('\n');
}

function realRemedies(timers: Work[]): string {
  const it = pronoun(timers);
  const onClock = timers.some((timer) => timer.setIn === 'plain hook')
    ? `put the hook that set ${it} on the clock with useFakeAsync()`
    : timers.some((timer) => timer.setIn === 'realTime')
      ? `set ${it} outside realTime() and tick()`
      : 'run the test in fakeAsync() and tick()';
  const wait = timers.some((timer) => timer.setIn) ? 'await' : 'await or waitForAsync()';
  return `Wait for ${it} with ${wait}, clear ${it}, start ${it} in background(), or ${onClock}.`;
}

function allowingAdvice(timers: Work[]): string {
  const samples = new Map(timers.map((timer) => [timer.origin, timer]));
  const entries = [...new Set([...samples.values()].flatMap((timer) => allowingEntry(timer) ?? []))];
  if (entries.length === 0) return '';
  return `If ${pronoun(timers) === 'it' ? 'it is' : 'they are'} harmless, allow that with the option\n  allowLeaks: [${entries.slice(0, SHOWN.allowances).join(', ')}]`;
}

export function leakReport(virtual: Work[], real: Work[] = []): Error {
  return report(
    countLines([...virtual, ...real]),
    listWork(virtual),
    real.length > 0 ? `On real time:\n${listWork(real)}` : '',
    allowingAdvice([...virtual, ...real]),
    virtualRemedies(virtual),
    real.length > 0 ? realRemedies(real) : '',
  );
}

/** `realMs` is given where it was the time that ran out, and not the count. */
export function runawayReport(
  kind: 'timer' | 'microtask',
  culprit: Work,
  limit: number,
  realMs?: number,
): Error {
  const cause =
    realMs === undefined
      ? `at the limit of ${limit} runs (taskLimit)`
      : `after ${limit} runs and ${realMs} ms of real time`;
  const ifFinite = `If the work is finite, raise ${realMs === undefined ? 'taskLimit' : "the test's timeout"}.`;
  return report(
    `A ${kind} keeps re-arming itself, and was stopped ${cause}.`,
    listWork([culprit]),
    kind === 'timer'
      ? `Give the loop an end, or a delay and advance it with tick(ms); start a poller in background(). ${ifFinite}`
      : `Give the loop an end, or let it wait for a timer. ${ifFinite}`,
  );
}

export function flushLimitReport(maxTurns: number, pending: Work[]): Error {
  return report(
    `flush failed after reaching the limit of ${maxTurns} tasks. Does your code use a polling timeout?`,
    listWork(pending),
    'Pass flush() a higher limit, advance with tick(ms), or start the poller in background().',
  );
}

/** What a test that does not end is waiting on. */
export interface WaitState {
  timers: Work[];
  realWork: Work[];
  promises: Work[];
}

function listWaitState({ timers, realWork, promises }: WaitState): string[] {
  return [
    timers.length > 0 ? `Virtual timers:\n${listWork(timers)}` : '',
    realWork.length > 0 ? `Real timers and I/O:\n${listWork(realWork)}` : '',
    promises.length > 0 ? `Promises that have not settled:\n${listWork(promises)}` : '',
  ];
}

/** A library that waits for a timer which went with an earlier clock never starts another. */
function cancelledAdvice(cancelled: Work[]): string {
  if (cancelled.length === 0) return '';
  return [
    `Earlier tests ended while dependencies had timers pending:\n${listWork(cancelled)}`,
    'Such a timer is cancelled with its clock, and the dependency may still be waiting for it. ' +
      "useFakeAsync({ clock: 'shared' }) keeps it for the next test.",
  ].join('\n\n');
}

/** `cancelled` are the latest timers of dependencies that earlier tests left. */
export function stallReport(stallLimit: number, state: WaitState, cancelled: Work[]): Error {
  const cause =
    state.timers.length > 0
      ? 'autoAdvance is off, so its timers do not run'
      : 'no timer, microtask or real I/O of its own is pending';
  return report(
    `The test stalled: it waited for ${stallLimit} ms of real time (stallLimit), and ${cause}.`,
    ...listWaitState(state),
    state.timers.length > 0
      ? 'Advance the clock with await tickAsync(ms) or await flushAsync(), or pass autoAdvance: true.'
      : 'Settle the promise that it waits for, or call done if it takes that. If something outside the test ends the wait, raise stallLimit.',
    cancelledAdvice(cancelled),
  );
}

export function timeLimitReport(limit: number, waited: number, state: WaitState): Error {
  return report(
    `The test would have to wait for ${formatMs(waited)} ms of virtual time, and may wait for ${formatMs(limit)} ms (timeLimit).`,
    ...listWaitState(state),
    'If the code should take that long, advance with await tickAsync(ms), which does not count, or raise timeLimit.',
  );
}

export function heldTimerReport(state: WaitState): Error {
  return report(
    "The test waits, but its timers were set while fake timers were on, so only an advance runs them (autoAdvance: 'followTimers').",
    ...listWaitState(state),
    `Advance with await tickAsync(${formatMs(state.timers[0]!.dueIn!)}), or turn the fake timers off before the timer is set. ` +
      'If something outside the test ends the wait, raise stallLimit.',
  );
}

export function laterTimerReport(state: WaitState): Error {
  const dueIn = formatMs(state.timers[0]!.dueIn!);
  return report(
    `The test waits for a timer that is not due for another ${dueIn} ms. It has advanced the clock by hand, so time no ` +
      "longer jumps (autoAdvance: 'untilTick').",
    ...listWaitState(state),
    `If the code should take that long, advance with await tickAsync(${dueIn}). ` +
      'If something outside the test ends the wait, raise stallLimit.',
  );
}

export function jumpWarning(timer: Work): string {
  return [
    `A test advanced its fake timers by hand, and then the clock jumped another ${formatMs(timer.dueIn!)} ms by itself. ` +
      'On those timers alone the test would not have passed.',
    listWork([timer]),
    "Pass autoAdvance: 'untilTick' to make that a failure, or autoAdvance: true if the jump is meant.",
  ].join('\n\n');
}

export function passedHookTimerWarning(timer: Work): string {
  return [
    'A test advanced its clock past a timer that one of its hooks had set. That hook is off the clock, so the timer did not run.',
    listWork([timer]),
    'Call useFakeAsync() in the describe, or wrap the hook in fakeAsync(). If the timer is meant to be real, set it in realTime().',
  ].join('\n\n');
}

export function unrunMicrotasksReport(microtasks: Work[]): Error {
  return report(
    `The body left ${microtasks.length} microtask(s) that no advance ran, so its assertions did not see them (strictMicrotasks).`,
    listWork(microtasks),
    'Call flushMicrotasks() or tick() before the assertions, or await the work.',
  );
}

export function spinError(readings: number): Error {
  return misuse(
    `The clock was read ${readings} times while virtual time stood still, so a loop that waits for it would never end. ` +
      'Wait with a timer, or run the loop in realTime().',
  );
}

export function timeoutReport(harness: string, state: WaitState, byRunner: boolean): Error {
  // A call by hand is as likely to have been left behind as to have timed out.
  if (!byRunner) {
    return report(
      `The test or hook ended while ${harness}, which it called by hand, was still waiting.`,
      ...listWaitState(state),
      'Await or return the promise of that call. If the test timed out, end what the call waits for.',
    );
  }
  return report(
    `The runner's timeout ended the test while ${harness} was still waiting.`,
    ...listWaitState(state),
    state.realWork.length > 0
      ? "End that work, start it in background() if the test need not wait for it, or raise the test's timeout."
      : "Settle the promise that it waits for, or raise the test's timeout.",
  );
}

/** `call` is an advance as the user wrote it, such as `tick(50)`, or only its name. */
export function splitCall(call: string): [name: string, args: string] {
  const [name, args = ''] = call.split(/[()]/);
  return [name!, args];
}

/** The advances whose async twin does not have their name. */
const TWINS: Record<string, string> = {
  flushMicrotasks: 'tickAsync',
  flushOnlyPendingTimers: 'tickPendingAsync',
};

function blockedAwaitRemedy(call: string, { sites }: Origin): string {
  const cause =
    'The engine cannot be drained from inside a microtask, such as after an await, or where the host has no way to.';
  const [name, args] = splitCall(call);
  if (name === 'fakeAsync') return `${cause} End the body with await tickAsync(ms) or await flushAsync().`;
  const twin = `${TWINS[name] ?? `${name}Async`}(${args})`;
  const line = sites.some((site) => site.name === 'act') ? `await act(() => ${twin});` : `await ${twin};`;
  return `${cause} An async advance, such as tickAsync, waits until it can. Write this instead:\n\n  ${line}`;
}

export function blockedAwaitError(call: string): Error {
  return misuse(
    `${splitCall(call)[0]}() cannot run a native await that is ready to continue. ${blockedAwaitRemedy(call, new Origin())}`,
  );
}

export function missedAwaitReport({ source: call, origin }: { source: string; origin: Origin }): Error {
  const [source] = splitCall(call);
  return report(
    `${source}() went past a native await that was ready to continue.`,
    listWork([{ source, origin }]),
    blockedAwaitRemedy(call, origin),
  );
}
