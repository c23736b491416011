import { host } from '@tickzone/core';
import { currentClock } from '../../clock/zone-keys';

/** What the floor that knows zone.js may change. */
export const importTimeListeners = { followTheClock: true };

/** A listener that a module added as it loaded acts on the clock of the test that sets it off, as an emitter's does. */
export function plugInImportTimeListeners(): void {
  host.rootListeners.followDispatcher = () =>
    importTimeListeners.followTheClock && currentClock() !== undefined;
}
