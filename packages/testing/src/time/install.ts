import { nodeHost } from '@tickzone/core';
import { patchDate } from './date';
import { patchIntl } from './intl';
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
