// What Tickzone knows of the insides of @sinonjs/fake-timers, which is behind Jest's, Vitest's and Sinon's
// fake timers. Checked against versions 10 to 15.
//
// Each function that it installs has the clock as `.clock`, and looks up `clock[name]` when it is called.
// Its Date, Intl and Temporal read `clock.now`. `install` starts by reading `Date.isFake`.
import { engine, inRootZone, type HostFunction } from '@tickzone/core';
import { misuse } from '../../reports/misuse';
import { dateArguments, NativeDate, onMissingDateMember, ZoneDate } from '../../time/date';
import { currentTimeZone } from '../../time/time-zone';

export interface SinonTimer {
  /** In wall time. */
  callAt: number;
  interval?: number;
}

export interface SinonClock {
  now: number;
  loopLimit: number;
  /** The names that it fakes. Empty once it is uninstalled. */
  methods: string[];
  timers?: Map<number, SinonTimer> | Record<number, SinonTimer>;
  /** Its `nextTick` and `queueMicrotask` callbacks. */
  jobs?: unknown[];
  /** The real interval of `advanceTimers: true`. */
  attachedInterval?: unknown;
  /** From version 15. */
  tickMode?: { mode: string };
  Date: DateConstructor;
  Intl?: { DateTimeFormat: HostFunction };
  performance?: Record<string, HostFunction>;
  hrtime?: HostFunction;
  next(): number;
  runMicrotasks(): void;
  setSystemTime(time: unknown): void;
  reset(): void;
}

type Members = Record<string, { clock?: SinonClock } | undefined>;

const globals = globalThis as unknown as Members;
const nativeParse = NativeDate.parse;
const FIRST_ID = 1e12;
/** Every useful choice of what to fake has one of these. */
const TELLTALES = ['setTimeout', 'Date', 'setInterval', 'setImmediate', 'requestAnimationFrame'];

export function installedClock(): SinonClock | undefined {
  const date = globals.Date;
  // Every advance asks, and a read through our proxy is the dearest part.
  return globals.setTimeout?.clock ?? (date === ZoneDate ? undefined : date?.clock);
}

export function isUnderstood(clock: SinonClock): boolean {
  const { next, runMicrotasks, setSystemTime, reset } = clock;
  const hasMethods = [next, runMicrotasks, setSystemTime, reset].every((each) => typeof each === 'function');
  return hasMethods && typeof clock.now === 'number' && Array.isArray(clock.methods);
}

export function unknownClockError(): Error {
  return misuse(
    'Other fake timers are on, of a kind that fakeAsync() cannot share a time line with. ' +
      'Turn them off for this test, or use those of Jest, Vitest or @sinonjs/fake-timers 10 to 15.',
  );
}

export function isInstalled(clock: SinonClock): boolean {
  return clock.methods.length > 0;
}

export function movesByItself({ tickMode, attachedInterval }: SinonClock): boolean {
  return tickMode ? tickMode.mode !== 'manual' : attachedInterval !== undefined;
}

export function timersOf(clock: SinonClock): SinonTimer[] {
  const { timers } = clock;
  if (!timers || !isInstalled(clock)) return [];
  return 'values' in timers ? [...timers.values()] : Object.values(timers);
}

export function isSinonHandle(handle: unknown): boolean {
  return Number(handle) >= FIRST_ID;
}

/**
 * Its `Date` builds on the one that it saw first. In Jest that is the one behind our proxy, which knows nothing of a
 * test's time zone. From version 12 its dates also name that one as their `constructor`, so `toStrictEqual` would
 * tell them from all other dates.
 */
function mendDate(clock: SinonClock): void {
  const FakeDate = clock.Date;
  const parent: unknown = Object.getPrototypeOf(FakeDate);
  if (parent === ZoneDate) return;
  const mended: DateConstructor = (clock.Date = new Proxy(FakeDate, {
    construct(_, args, newTarget) {
      const target = newTarget === mended ? FakeDate : newTarget;
      const meant = args.length > 0 ? dateArguments(args) : [clock.now];
      if (parent !== NativeDate) return Reflect.construct(FakeDate, meant, target) as Date;
      const date = Reflect.construct(NativeDate, meant, target) as Date;
      return Object.defineProperty(date, 'constructor', { value: ZoneDate });
    },
    // Before version 12 it has a copy.
    get: (_, key, receiver): unknown =>
      key === 'parse' && FakeDate.parse === nativeParse
        ? NativeDate.parse
        : Reflect.get(FakeDate, key, receiver),
  }));
  if (globalThis.Date === FakeDate) globalThis.Date = mended;
}

/** The same goes for the time zone of its `Intl.DateTimeFormat`. */
function mendIntl({ Intl }: SinonClock): void {
  if (!Intl) return;
  const FakeFormat = Intl.DateTimeFormat;
  const create = (args: unknown[]): object => {
    const timeZone = currentTimeZone();
    return FakeFormat(...(timeZone ? [args[0], timeZone.asDefaultIn(args[1])] : args)) as object;
  };
  Intl.DateTimeFormat = new Proxy(FakeFormat, {
    apply: (_, __, args) => create(args),
    construct: (_, args) => create(args),
  });
}

export function mendConstructors(clock: SinonClock): void {
  mendDate(clock);
  mendIntl(clock);
}

function onClockAssigned(fake: { clock?: SinonClock }, listener: (clock: SinonClock) => void): void {
  Object.defineProperty(fake, 'clock', {
    configurable: true,
    set(clock: SinonClock) {
      Object.defineProperty(fake, 'clock', { value: clock, writable: true, enumerable: true });
      listener(clock);
    },
  });
}

/** Calls back with each clock while it is being installed. The globals have accessors only for that moment. */
export function onInstall(listener: (clock: SinonClock) => void): void {
  const watched = new Map<string, PropertyDescriptor>();
  const stopWatching = (): void => {
    for (const [name, descriptor] of watched) Object.defineProperty(globalThis, name, descriptor);
    watched.clear();
  };
  const watch = (name: string): void => {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
    if (!descriptor?.configurable || !descriptor.writable) return;
    watched.set(name, descriptor);
    Object.defineProperty(globalThis, name, {
      configurable: true,
      enumerable: descriptor.enumerable,
      get: () => descriptor.value,
      set(fake: Members[string]) {
        // A `vm` context may call a setter twice.
        if (watched.size === 0) return;
        descriptor.value = fake;
        stopWatching();
        if (typeof fake !== 'function') return;
        const { clock } = fake as NonNullable<Members[string]>;
        if (clock) listener(clock);
        else onClockAssigned(fake, listener);
      },
    });
  };
  onMissingDateMember((key) => {
    if (key !== 'isFake' || watched.size > 0) return;
    TELLTALES.forEach(watch);
    // Whoever asked may install nothing.
    inRootZone(() => engine.queueJob(stopWatching));
  });
}
