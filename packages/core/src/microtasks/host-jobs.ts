// In a sandbox, Node's modules and jsdom make promises of another realm. Their housekeeping jobs are hidden: they
// keep their zone but are no tasks, so a drain that cannot run them does not stop for them either. This file tells
// them from the user's jobs, and notices when a drain that passed them by has held the user's code up.
import { nodeHost } from '../host/node';
import { evaluateInHostOnce, watchShared } from '../host/shared';
import type { Zone } from '../zone/zone';
import { queueEngineJob } from './intrinsics';

/** The hidden jobs that were ready at one moment, and the host's jobs that follow from them. */
export interface Backlog {
  /** The value of `hostJobs.backlogs` from that moment on. */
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
  /** The backlog that a hidden job belongs to if it runs now. */
  open: Backlog | undefined;
  /** The backlog of the job that is running. */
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

/**
 * For a drain that could not run the engine's jobs. Calls back, with its zone, before code of the user's that is
 * waiting now and that a hidden job which is ready now leads to.
 */
export function watchHiddenJobs(onHeldUp: (zone: Zone) => void): void {
  if (!nodeHost?.sandboxed) return;
  const backlog = { number: ++hostJobs.backlogs, onHeldUp };
  // The engine gets to the end of an earlier backlog first.
  hostJobs.open ??= backlog;
  waiting.push(backlog);
  queueEngineJob(closeBacklog);
}

function closeBacklog(): void {
  waiting.shift();
  hostJobs.open = waiting[0];
}

/** Jest makes its mock functions outside the sandbox. */
function isUsers(handler: unknown): boolean {
  return handler instanceof Function || (typeof handler === 'function' && '_isMockFunction' in handler);
}

export function watchHostThen(): void {
  if (!nodeHost?.sandboxed) return;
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
