// A drain that cannot run the engine's jobs stops at those that it knows of. This file is about the others, and
// notices afterwards if one that the drain passed by has held the user's code up. They are:
// - hidden jobs: in a sandbox, those of Node's modules and jsdom, which make promises of another realm. They keep their
//   zone but are no tasks, or housekeeping would stop every drain.
// - callbacks of Node's internal `queueMicrotask`, which no hook hears.
// - jobs that were registered while the promise hooks were off.
import { nodeHost } from '../host/node';
import { runtime } from '../host/runtimes/current';
import { evaluateInHostOnce, watchShared } from '../host/shared';
import type { Zone } from '../zone/zone';
import { queueEngineJob } from './intrinsics';
import { tracksOnDemand } from './tracking';

/** The jobs that a drain passed by, and the host's jobs and ticks that follow from them. */
export interface Backlog {
  /** The value of `hostJobs.backlogs` from that drain on. */
  readonly number: number;
  onHeldUp(zone: Zone): void;
}

interface HostJobs {
  /** Whether the call of the other realm's `then` that is under way has a handler of the user's. */
  thenIsUsers: boolean;
  /** How many hidden jobs have run. */
  hiddenRuns: number;
  /** How many backlogs were watched so far. */
  backlogs: number;
  /** The backlog of the jobs that are at the front of the engine's queue. */
  open: Backlog | undefined;
  /** The backlog of the host's job or tick that is running. */
  running: Backlog | undefined;
}

export const hostJobs: HostJobs = {
  thenIsUsers: false,
  hiddenRuns: 0,
  backlogs: 0,
  open: undefined,
  running: undefined,
};
const waiting: Backlog[] = [];
/** The latest backlog that the running code, or the code that started it, has asked to watch. */
const watchedByCaller = tracksOnDemand ? runtime.createCarrier!<number>() : undefined;

/**
 * For a drain that could not run the engine's jobs. Calls back, with its zone, before code of the user's that is
 * waiting now and that a job which the drain has passed by leads to.
 */
export function watchHiddenJobs(onHeldUp: (zone: Zone) => void): void {
  if (!runtime.hookPromises) return;
  const backlog = { number: ++hostJobs.backlogs, onHeldUp };
  watchedByCaller?.set(backlog.number);
  // The engine gets to the end of an earlier backlog first.
  hostJobs.open ??= backlog;
  waiting.push(backlog);
  queueEngineJob(closeBacklog);
}

function closeBacklog(): void {
  waiting.shift();
  hostJobs.open = waiting[0];
}

/** The open backlog, unless what runs now is the rest of the code that asked for the watch. */
export function passedBy(): Backlog | undefined {
  const { open } = hostJobs;
  return open && (watchedByCaller?.get() ?? 0) < open.number ? open : undefined;
}

/** Makes `backlog` that of the running job, and of each job that is queued until `leaveBacklog`. */
export function enterBacklog(backlog: Backlog): void {
  hostJobs.running = backlog;
  queueEngineJob(() => (hostJobs.open = backlog));
}

export function leaveBacklog(): void {
  hostJobs.running = undefined;
  queueEngineJob(() => (hostJobs.open = waiting[0]));
}

/** Jest makes its mock functions outside the sandbox. */
function isUsers(handler: unknown): boolean {
  return handler instanceof Function || (typeof handler === 'function' && '_isMockFunction' in handler);
}

let watchesHostThen = false;

export function watchHostThen(): void {
  if (!nodeHost?.sandboxed || watchesHostThen) return;
  watchesHostThen = true;
  watchShared(evaluateInHostOnce('(async () => {})().constructor.prototype'), 'then', (then) => {
    return function (this: unknown, onFulfilled, onRejected) {
      hostJobs.thenIsUsers = isUsers(onFulfilled) || isUsers(onRejected);
      try {
        return then.call(this, onFulfilled, onRejected);
      } finally {
        hostJobs.thenIsUsers = false;
      }
    };
  });
}
