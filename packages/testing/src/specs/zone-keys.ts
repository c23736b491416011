// The zone properties by which the parts of the harness find each other.
import { Zone } from '@tickzone/core';
import type { FakeAsyncZoneSpec } from './fake-async-spec';

/** Angular looks for this name. */
export const FAKE_ASYNC_KEY = 'FakeAsyncTestZoneSpec';
export const BACKGROUND_KEY = 'tickzone.background';

/** The spec whose clock the calling code is on, if any. */
export function currentFakeAsync(): FakeAsyncZoneSpec | undefined {
  const spec = Zone.current.get(FAKE_ASYNC_KEY) as FakeAsyncZoneSpec | undefined;
  return spec?.closed === false ? spec : undefined;
}

export function isBackground(zone: Zone): boolean {
  return zone.get(BACKGROUND_KEY) === true;
}
