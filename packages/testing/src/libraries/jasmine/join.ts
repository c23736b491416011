// Keeps `jasmine.clock()` on one time line with each virtual clock. Checked against Jasmine 5 to 7.
import { inRootZone, patches } from '@tickzone/core';
import { profile } from '../../base/profile';
import { byTime, type GoalMaker } from '../../clock/goals';
import { whenJasmineLoads } from '../../runners/jasmine/arrival';
import type { Library } from '../../scopes/library';
import { checkArgument, DURATION } from '../../settings/options';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { NativeDate, ZoneDate } from '../../time/date';
import { zoneAware } from '../../time/host-functions';
import { route, type Functions } from '../foreign/route';
import { JasmineClock, type JasmineControls } from './jasmine-clock';

const isShared = (): boolean => profile().libraryTerms.sharesJasmineClock;
const FAKED = ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'];
const globals = globalThis as unknown as Functions;

/**
 * Jasmine installs only over the functions that it saw as it loaded, which on Node are from before our patches.
 * Its `uninstall` puts those in place. Returns its fakes, and leaves the globals as they were.
 */
function takeFakes(own: JasmineControls): Functions {
  const read = (names: string[]): Functions => Object.fromEntries(names.map((name) => [name, globals[name]]));
  const before = read([...FAKED, 'Date']);
  try {
    if (FAKED.every((name) => globals[name] === zoneAware[name])) own.uninstall();
    own.install();
    return read(FAKED);
  } finally {
    Object.assign(globalThis, before);
  }
}

function routeTimers(clock: JasmineClock, fakes: Functions): void {
  for (const name of ['setTimeout', 'setInterval']) {
    const theirs = fakes[name]!;
    route(
      fakes,
      name,
      (spec, args) => spec.onBehalfOf(clock, () => zoneAware[name]!(...args)),
      (args) => clock.setTimer(theirs, args, name === 'setInterval'),
    );
  }
  for (const name of ['clearTimeout', 'clearInterval']) clock.routeClearer(fakes, name, zoneAware[name]!);
}

/** Takes the place of Jasmine's clock, whose members Jasmine 6 warns about changing, and 7 freezes. */
function routedControls(own: JasmineControls): JasmineControls {
  let clock: JasmineClock | undefined;
  const sharedSpec = (): FakeAsyncZoneSpec | undefined => (isShared() ? currentFakeAsync() : undefined);
  const turnOn = (): JasmineClock => {
    if (!clock) (clock = new JasmineClock(own)).turnOn();
    return clock;
  };

  const members: JasmineControls = {
    install() {
      const { divertJasmineClock } = profile().libraryTerms;
      divertJasmineClock?.(true);
      if (divertJasmineClock) return this;
      const fakes = takeFakes(own);
      if (isShared()) routeTimers(Object.assign(turnOn(), { isInstalled: true }), fakes);
      Object.assign(globalThis, fakes);
      return this;
    },
    uninstall() {
      const { divertJasmineClock } = profile().libraryTerms;
      if (divertJasmineClock) return divertJasmineClock(false);
      clock?.turnOff();
      clock = undefined;
      own.uninstall();
      for (const name of FAKED) globals[name] = zoneAware[name];
      globalThis.Date = ZoneDate;
    },
    tick(ms) {
      const makeGoal = (): GoalMaker => {
        checkArgument('jasmine.clock().tick', 'millis', ms || 0, DURATION);
        return byTime((ms as number) || 0);
      };
      // On a virtual clock it needs no `install`, as with zone.js.
      if (!clock?.isInstalled && !sharedSpec()) return own.tick(ms);
      const ticking = clock ?? new JasmineClock(own);
      ticking.advance(makeGoal, () => ticking.tick(Number(ms) || 0));
    },
    mockDate(date) {
      const spec = sharedSpec();
      const isDate = date instanceof NativeDate;
      if (spec && (isDate || date === undefined)) {
        if (isDate) spec.clock.wallNow = date.getTime();
        if (!clock) return;
      }
      own.mockDate(date);
      if (!isShared()) return;
      const wallNow = spec?.clock.wallNow ?? new Date().getTime();
      const mocking = turnOn();
      mocking.routeDate();
      mocking.skew = wallNow - mocking.now;
    },
  };
  // The loop that it starts is no work of the test's.
  if (own.autoTick) members.autoTick = () => inRootZone(() => own.autoTick!());
  return Object.create(own, Object.getOwnPropertyDescriptors(members)) as JasmineControls;
}

function replaceClock(): void {
  const { jasmine } = globalThis as { jasmine?: { clock?(): JasmineControls } };
  if (!jasmine?.clock) return;
  const controls = routedControls(jasmine.clock());
  const clock = (): JasmineControls => controls;
  if (Object.getOwnPropertyDescriptor(jasmine, 'clock')?.configurable)
    return patches.property(jasmine, 'clock', { value: clock, writable: true });
  // A proxy must tell the truth about a read-only member of its target, so this one has an heir of it.
  const value = new Proxy(Object.create(jasmine, { clock: { value: clock, enumerable: true } }) as object, {
    set: (_, key, next) => Reflect.set(jasmine, key, next),
  });
  patches.property(globalThis, 'jasmine', { value, writable: true });
}

export const JASMINE_CLOCK: Library = { install: () => whenJasmineLoads(replaceClock) };
