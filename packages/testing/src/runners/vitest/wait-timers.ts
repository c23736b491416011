// The timers of `vi.waitFor` and its like, for a wait that began on a virtual clock.
import { hostTime, Zone, type Task } from '@tickzone/core';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';

const SOURCE = "one of Vitest's waits";

/** Whether time moves by itself while the test waits. */
function jumps({ behaviour, byHand }: FakeAsyncZoneSpec): boolean {
  return behaviour.paceFor(false).mayRun(Infinity, { idleMs: 0, byHand });
}

/** A wait's `timeout` or `interval`. Vitest passes it on to its own timers as it is, which tells them whose they are. */
export class WaitDelay extends Number {
  readonly zone = Zone.current;

  /** With `advancesClock`, Vitest's fake timers are on, and each poll of the wait advances them by its interval. */
  constructor(
    ms: number,
    readonly kind: 'timeout' | 'interval',
    readonly spec: FakeAsyncZoneSpec,
    readonly advancesClock: boolean,
  ) {
    super(ms);
  }
}

/**
 * Fires when its delay has passed on the clock. Where the clock is held, by real I/O or by the test's options, it fires
 * on real time instead, as it would without us: the wait may be for that very I/O.
 */
export class WaitTimer {
  private readonly ms: number;
  /** Whether it paces polls between which the clock must not jump. */
  private readonly holdsClock: boolean;
  private virtual: Task | undefined = undefined;
  private cancelReal: (() => void) | undefined = undefined;

  constructor(
    private readonly callback: () => void,
    private readonly delay: WaitDelay,
    private readonly periodic: boolean,
  ) {
    const { kind, spec, advancesClock } = delay;
    this.ms = Math.max(1, Number(delay) || 0);
    this.holdsClock = kind === 'interval' && (advancesClock || !jumps(spec));
    this.arm();
    if (this.holdsClock)
      spec.io.add(this, { source: SOURCE, progress: () => (this.cancelReal ? 'out' : 'over') });
  }

  clear(): void {
    this.virtual?.zone.cancelTask(this.virtual);
    this.cancelReal?.();
    this.virtual = this.cancelReal = undefined;
  }

  private arm(): void {
    const { kind, spec, zone, advancesClock } = this.delay;
    const movesClock = kind === 'interval' && advancesClock;
    // Weak, so that it is no leak: `vi.waitUntil` leaves its timeout behind when its callback throws.
    if (!movesClock && !spec.closed)
      this.virtual = zone.scheduleMacroTask('setTimeout', () => this.fire(), { delay: this.ms, weak: true });
    // A poll that moves the clock need not take real time too.
    const hurries = movesClock && spec.settings.autoAdvance !== false && !spec.closed;
    this.cancelReal = hostTime.after(hurries ? 0 : this.ms, () => this.onRealTime(hurries));
  }

  private onRealTime(early: boolean): void {
    const { spec, zone } = this.delay;
    const realWork = spec.io.pending().filter((work) => !work.periodic && work.source !== SOURCE);
    const isHeld = realWork.length > 0 || spec.closed;
    const mayFire = early ? !isHeld : isHeld || this.holdsClock || !(jumps(spec) || this.delay.advancesClock);
    if (mayFire) zone.runGuarded(() => this.fire());
    else this.cancelReal = hostTime.after(this.ms, () => this.onRealTime(false));
  }

  private fire(): void {
    this.clear();
    if (this.periodic) this.arm();
    this.callback();
  }
}
