import { nodeHost } from '@tickzone/core';
import type { Settings } from '../settings/policy';
import { patchDate } from './date';
import { patchIntl } from './intl';
import { followTimeZones } from './local-time';
import { patchOuterDate } from './outer-date';
import { patchPerformance } from './performance';
import { patchProcessClocks } from './process';
import { patchTemporal } from './temporal';

/** Makes every way to read the time follow the clock of the calling zone. */
export function patchTimeSources(): void {
  patchDate();
  patchPerformance();
  patchIntl();
  patchTemporal();
  if (nodeHost) patchProcessClocks(nodeHost);
}

/** Call whenever a clock gets its settings. Makes the patches that a test with no clock, or no time zone, is spared. */
export function patchForClock({ timeZone }: Settings): void {
  patchOuterDate();
  if (timeZone !== undefined) followTimeZones();
}
