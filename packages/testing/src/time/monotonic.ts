import type { VirtualClock } from '../clock/virtual-clock';

/** Makes a function that computes a value once for each clock. */
export function oncePerClock<T>(compute: (clock: VirtualClock) => T): (clock: VirtualClock) => T {
  const values = new WeakMap<VirtualClock, T>();
  return (clock) => {
    if (!values.has(clock)) values.set(clock, compute(clock));
    return values.get(clock)!;
  };
}

/** Beyond some 280 years, later clocks would lose their precision. */
const FURTHEST_KEPT_MS = 2 ** 43;

/** One of the host's monotonic clocks, as it reads on each virtual clock. */
export class MonotonicSource {
  private furthest = 0;

  /** A whole number, so that differences are exact. It is never before a reading on real time or on an earlier clock. */
  readonly startOn = oncePerClock(() => Math.ceil(Math.max(this.readReal(), this.furthest)));

  constructor(
    private readonly readReal: () => number,
    private readonly msPerUnit = 1,
  ) {}

  readOn(clock: VirtualClock): number {
    const reading = this.startOn(clock) + clock.read() / this.msPerUnit;
    if (reading > this.furthest && reading * this.msPerUnit < FURTHEST_KEPT_MS) this.furthest = reading;
    return reading;
  }
}

const NS_PER_MS = 1_000_000n;
const NS_PER_SECOND = 1_000_000_000n;

export function toNanoseconds(ms: number): bigint {
  // Apart, because a double runs out of whole nanoseconds after 104 days.
  return BigInt(Math.floor(ms)) * NS_PER_MS + BigInt(Math.round((ms % 1) * 1e6));
}

/** The pair that `process.hrtime(since)` gives. */
export function toHrtime(nanoseconds: bigint, since: [number, number] = [0, 0]): [number, number] {
  const seconds = Number(nanoseconds / NS_PER_SECOND) - since[0];
  const rest = Number(nanoseconds % NS_PER_SECOND) - since[1];
  return rest < 0 ? [seconds - 1, rest + 1e9] : [seconds, rest];
}
