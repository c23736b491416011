// Gives a foreign clock methods that act on the virtual clock of whoever calls them from one.
import { host, inRootZone, nodeHost, patches, Zone } from '@tickzone/core';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { CLEARERS, MICROTASK_QUEUERS, SETTERS, zoneAware } from '../../time/host-functions';
import { toHrtime, toNanoseconds } from '../../time/monotonic';
import { hostPerformance } from '../../time/performance';
import { hrtimeNow } from '../../time/process';
import { advanceForForeignClock, asyncGoalForForeignClock } from '../foreign/advance';
import { fromPlainStep, usersTimers } from '../foreign/plain-steps';
import { route, type Functions, type Route } from '../foreign/route';
import { ADVANCES, countTimers } from './advances';
import type { ForeignClock } from './foreign-clock';
import { isSinonHandle } from './sinon-clock';

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

/** The installed function has copies of the members of the clock's, such as its promisified form. */
function routeMember(foreign: ForeignClock, name: string, key: PropertyKey, onClock: Route): void {
  const installed = (name === 'hrtime' ? nodeHost?.process : globalThis) as unknown as Functions | undefined;
  route((foreign.clock as unknown as Functions)[name], key, onClock);
  if ((installed?.[name] as { clock?: unknown } | undefined)?.clock === foreign.clock)
    route(installed![name], key, onClock);
}

function routeScheduling(foreign: ForeignClock): void {
  const { clock } = foreign;
  for (const name of [...SETTERS, ...MICROTASK_QUEUERS]) {
    const ours = zoneAware[name];
    if (!ours) continue;
    const isJob = (MICROTASK_QUEUERS as readonly string[]).includes(name);
    route(clock, name, (spec, args, theirs) =>
      isJob && foreign.holdsJobsOf(spec) ? theirs() : spec.onBehalfOf(foreign, () => ours(...args)),
    );
  }
  const { setTimeout, setImmediate, requestAnimationFrame } = clock as unknown as Functions;
  routeMember(
    foreign,
    'setTimeout',
    PROMISIFIED,
    (_, [ms, value]) => new Promise((resolve) => setTimeout!(resolve, ms, value)),
  );
  routeMember(
    foreign,
    'setImmediate',
    PROMISIFIED,
    (_, [value]) => new Promise((resolve) => setImmediate!(resolve, value)),
  );
  route(clock, 'requestAnimationFrame', (spec, [callback], theirs) => {
    if (typeof callback !== 'function' || !clock.methods.includes('performance')) return theirs();
    // A frame's time is compared with `performance.now()`, which is theirs.
    return requestAnimationFrame!(
      patches.disguise(() => callback(foreign.bridge(spec).monotonicNow), callback),
    );
  });

  for (const name of CLEARERS) {
    const ours = zoneAware[name];
    if (!ours) continue;
    const onClock: Route = (spec, [handle], theirs) => {
      if (!isSinonHandle(handle)) return ours(handle);
      theirs();
      return foreign.bridge(spec).update();
    };
    route(clock, name, onClock, ([handle], theirs) =>
      host.isStandInHandle(handle) ? ours(handle) : theirs(),
    );
  }
}

function routeReadings(foreign: ForeignClock): void {
  const { clock } = foreign;
  const host = hostPerformance as unknown as Functions | undefined;
  // Their marks and measures are dummies.
  for (const name of Object.keys(clock.performance ?? {})) {
    if (/^(?:mark|measure|getEntries|clearM)/.test(name) && host?.[name])
      route(clock.performance, name, (_, args) => host[name]!(...args));
  }
  route(clock.performance, 'now', (spec) => foreign.bridge(spec).monotonicNow);

  const nanoseconds = (spec: FakeAsyncZoneSpec): bigint => {
    const bridge = foreign.bridge(spec);
    return bridge.midway ? hrtimeNow(spec.clock) : toNanoseconds(bridge.monotonicNow);
  };
  route(clock, 'hrtime', (spec, [since]) =>
    toHrtime(nanoseconds(spec), since as [number, number] | undefined),
  );
  routeMember(foreign, 'hrtime', 'bigint', nanoseconds);
}

function routeControls(foreign: ForeignClock): void {
  const { clock } = foreign;
  const control = (name: string, act: (spec: FakeAsyncZoneSpec, argument: unknown) => unknown): void => {
    const onClock: Route = (spec, [argument]) => {
      foreign.bridge(spec).update();
      return act(spec, argument);
    };
    route(clock, name, onClock, ([argument], theirs) =>
      fromPlainStep(
        (spec) => foreign.existingBridge(spec),
        (spec) => act(spec, argument),
        theirs,
      ),
    );
  };
  const runJobs = (): void => void (clock.jobs?.length && foreign.own.runMicrotasks());
  for (const [name, goalFor] of Object.entries(ADVANCES)) {
    control(name, (spec, amount) => {
      advanceForForeignClock(spec, goalFor(foreign, amount), runJobs);
      return spec.clock.wallNow;
    });
    control(`${name}Async`, (spec, amount) => {
      const { current } = Zone;
      const goal = asyncGoalForForeignClock(spec, goalFor(foreign, amount), () => current.run(runJobs));
      return spec.advancer.advanceAsync(`${name}Async`, goal, () => spec.clock.wallNow);
    });
  }
  control('runMicrotasks', (spec) =>
    foreign.holdsJobsOf(spec) ? runJobs() : void spec.advancer.advance(undefined),
  );
  control('countTimers', (spec) => countTimers(foreign, spec));
  control('reset', (spec) => {
    for (const timer of usersTimers(spec)) spec.clock.discard(timer);
    foreign.bridge(spec).clear();
  });
  route(clock, 'setSystemTime', (spec, [time]) => foreign.setWallTimeOn(spec, time));
  // These modes run on real time.
  route(clock, 'setTickMode', (_, __, theirs) => inRootZone(theirs));
}

export function routeByZone(foreign: ForeignClock): void {
  routeScheduling(foreign);
  routeReadings(foreign);
  routeControls(foreign);
}
