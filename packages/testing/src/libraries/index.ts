import { plugInPrivateClocks } from './foreign/private-clock';
import { plugInJasmineClock } from './jasmine/join';
import { plugInJestLegacyTimers } from './jest-legacy-timers';
import { plugInJsdom } from './jsdom';
import { plugInJsdomXhr } from './jsdom-xhr';
import { plugInMockTimers } from './node-test/join';
import { plugInOuterRealm } from './outer-realm';
import { plugInReact } from './react';
import { plugInSinon } from './sinon/join';
import { plugInSpies } from './spies';
import { plugInUndici } from './undici';

export function plugInLibraries(): void {
  plugInSpies();
  plugInJsdom();
  plugInJsdomXhr();
  plugInReact();
  plugInUndici();
  plugInJestLegacyTimers();
  plugInSinon();
  plugInPrivateClocks();
  plugInMockTimers();
  plugInJasmineClock();
  plugInOuterRealm();
}
