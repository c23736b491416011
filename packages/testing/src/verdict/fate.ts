// What becomes of a timer that is still pending when its scope ends. docs/api.md shows the same table.
import type { Task } from '@tickzone/core';
import { isShort, type Author } from '../authors/author';

/** All that a verdict knows of such a timer. */
export interface Leftover {
  /** A `shared` clock belongs to a scope above, and outlives this one. */
  readonly time: 'real' | 'virtual' | 'shared';
  readonly author: Author['kind'];
  /** `zero` is an immediate or a timeout of 1 ms or less. `frame` is also an idle callback. Both are short. */
  readonly length: 'zero' | 'frame' | 'long';
  /** It comes from import time, `beforeAll` or `afterAll`. */
  readonly isSetUp?: boolean;
  readonly isBackground?: boolean;
  /** `allowLeaks` names it, or nobody has a handle to clear it with. */
  readonly isExcused?: boolean;
  /** Without a clock it would keep no process alive: it is `unref`ed, or it would be on another library's fake clock. */
  readonly isUnreferenced?: boolean;
  /** It was pending when an async body ended. */
  readonly followsAsyncBody?: boolean;
}

export function lengthOf(task: Task): Leftover['length'] {
  if (!isShort(task)) return 'long';
  return task.source === 'setTimeout' || task.source === 'setImmediate' ? 'zero' : 'frame';
}

export interface Terms {
  /** The option `leaks: 'asOnRealTime'`. */
  readonly asOnRealTime?: boolean;
  /** The timers whose fate was to run have had their rounds. Those that are left are of a chain that does not end. */
  readonly hasRun?: boolean;
}

export interface Fate {
  readonly isLeak: boolean;
  /** To `pass` is to leave the timer pending, with the scope above: on its clock, or else on real time. */
  readonly action: 'cancel' | 'run' | 'pass';
}

const CANCEL: Fate = { isLeak: false, action: 'cancel' };
const RUN: Fate = { isLeak: false, action: 'run' };
const PASS: Fate = { isLeak: false, action: 'pass' };
const leak = ({ action }: Fate): Fate => ({ isLeak: true, action });

/** A library's scheduler asks for one short timer at a time. If that were cancelled, it would wait for it in every later test. */
const isSchedulers = (timer: Leftover): boolean => timer.author !== 'user' && timer.length !== 'long';
const isHarmless = (timer: Leftover): unknown =>
  timer.author === 'plumbing' ||
  timer.isBackground ||
  timer.isExcused ||
  timer.isUnreferenced ||
  timer.followsAsyncBody;
const isAsReal = (timer: Leftover, terms: Terms): unknown => timer.time === 'real' || terms.asOnRealTime;
/** On real time, whether such a timer fires before the test ends is luck. So it always gets to. */
const isImminent = (timer: Leftover, terms: Terms): unknown =>
  !terms.hasRun &&
  isAsReal(timer, terms) &&
  (isSchedulers(timer) ? timer.time !== 'shared' : timer.length === 'zero');

type Row = [applies: (timer: Leftover, terms: Terms) => unknown, real: Fate, virtual: Fate, shared: Fate];

/** The first row that applies decides. */
// prettier-ignore
const TABLE: Row[] = [
  //                                                                  real          virtual       shared
  [(timer) => timer.isSetUp,                                          PASS,         PASS,         PASS],
  [(timer) => isSchedulers(timer) && isHarmless(timer),               PASS,         RUN,          PASS],
  [(timer) => timer.author === 'plumbing',                            PASS,         CANCEL,       PASS],
  [(timer) => timer.isBackground,                                     CANCEL,       CANCEL,       CANCEL],
  [(timer) => timer.isExcused,                                        PASS,         CANCEL,       PASS],
  [(timer, terms) => timer.isUnreferenced && isAsReal(timer, terms),  PASS,         CANCEL,       PASS],
  [isImminent,                                                        RUN,          RUN,          RUN],
  [isSchedulers,                                                      leak(PASS),   leak(RUN),    PASS],
  [(timer) => timer.author === 'dependency',                          leak(PASS),   leak(CANCEL), PASS],
  [() => true,                                                        leak(CANCEL), leak(CANCEL), leak(CANCEL)],
];

const COLUMNS = { real: 1, virtual: 2, shared: 3 } as const;

export function fateOf(timer: Leftover, terms: Terms = {}): Fate {
  const fate = TABLE.find(([applies]) => applies(timer, terms))![COLUMNS[timer.time]];
  return terms.hasRun && fate.action === 'run' ? { ...fate, action: 'pass' } : fate;
}
