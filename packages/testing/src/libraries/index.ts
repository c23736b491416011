import { plugInHappyDom } from './dom/happy-dom';
import { plugInImportTimeListeners } from './dom/import-time-listeners';
import { plugInJsdom } from './dom/jsdom';
import { plugInJsdomErrors } from './dom/jsdom-errors';
import { plugInJsdomXhr } from './dom/jsdom-xhr';
import { plugInOtherWindow } from './dom/other-window';
import { plugInPrivateClocks } from './foreign/private-clock';
import { plugInJasmineClock } from './jasmine/join';
import { plugInJestLegacyTimers } from './jest-legacy-timers';
import { plugInMockTimers } from './node-test/join';
import { plugInOuterRealm } from './outer-realm';
import { plugInPromiseLibraries } from './promise-libraries';
import { plugInReact } from './react';
import { plugInSinon } from './sinon/join';
import { plugInSpies } from './spies';
import { plugInUndici } from './undici';

export function plugInLibraries(): void {
  plugInSpies();
  plugInJsdom();
  plugInJsdomXhr();
  plugInJsdomErrors();
  plugInHappyDom();
  plugInOtherWindow();
  plugInImportTimeListeners();
  plugInReact();
  plugInPromiseLibraries();
  plugInUndici();
  plugInJestLegacyTimers();
  plugInSinon();
  plugInPrivateClocks();
  plugInMockTimers();
  plugInJasmineClock();
  plugInOuterRealm();
}
