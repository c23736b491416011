import { Zone, type ZoneSpec } from '@tickzone/core';
import { ProxyZoneSpec } from '../specs/proxy-spec';

/** Puts `spec` in charge of a body and of what it starts, until `release`. */
export class Delegation {
  private readonly zone: Zone;
  private readonly proxy: ProxyZoneSpec;
  private readonly previous: ZoneSpec | null;
  /** The test's proxy, where the body has one of its own beneath it. */
  private readonly outer: ProxyZoneSpec | undefined;

  /**
   * With `wholeTest`, everything under the test's proxy goes to `spec`. Without it the caller carries
   * on beside an async body, so the body gets a proxy of its own.
   */
  constructor(
    private readonly spec: ZoneSpec,
    private readonly wholeTest: boolean,
  ) {
    const present = ProxyZoneSpec.get();
    this.proxy = (wholeTest && present) || new ProxyZoneSpec();
    this.zone = this.proxy === present ? Zone.current : this.proxy.forkFrom(Zone.current);
    this.outer = this.proxy === present ? undefined : present;
    this.previous = this.proxy.getDelegate();
    this.proxy.setDelegate(spec);
  }

  /** While `work` runs, zones that were forked earlier in the test, such as an `NgZone`, come under the spec too. */
  run<T>(work: () => T): T {
    const { outer } = this;
    if (!outer) return this.zone.run(work);
    const previous = outer.getDelegate();
    outer.setDelegate(this.spec);
    try {
      return this.zone.run(work);
    } finally {
      outer.setDelegate(previous);
    }
  }

  /** `afterlife` takes what a body with a proxy of its own does from now on. */
  release(afterlife?: ZoneSpec): void {
    if (this.proxy.getDelegate() !== this.spec) return;
    this.proxy.setDelegate((!this.wholeTest && afterlife) || this.previous);
  }
}
