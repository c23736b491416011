import { DEFAULT_STALL_MS, DEFAULT_TASK_LIMIT } from '../base/limits';
import type { Configuration } from './options';

/** Every option, with a value. */
export interface Settings extends Required<
  Omit<Configuration, 'now' | 'leaks' | 'autoAdvance' | 'random' | 'timeZone'>
> {
  timeZone?: string;
  random?: number;
  /** Unset means `true`, with a warning where a jump may hide a fault. */
  autoAdvance?: Configuration['autoAdvance'];
  now?: Configuration['now'];
  /** Unset means: fail, unless `flush` is on. */
  leaks?: Configuration['leaks'];
}

declare module '../base/profile' {
  interface Profile {
    /** What `configure` starts from. */
    readonly defaults: Settings;
  }
}

export const DEFAULT_POLICY: Settings = {
  now: undefined,
  timeZone: undefined,
  flush: false,
  leaks: 'fail',
  allowLeaks: [],
  autoAdvance: undefined,
  minDelay: 0,
  strictMicrotasks: false,
  random: undefined,
  stallLimit: DEFAULT_STALL_MS,
  timeLimit: Infinity,
  realTimeIn: [],
  taskLimit: DEFAULT_TASK_LIMIT,
  stacks: 'budget',
  timeline: false,
  realTimerLeaks: true,
  sharedClock: true,
  strictAwait: true,
  strictFlush: true,
  strictErrors: true,
  realIo: true,
  earlyDrain: false,
};
