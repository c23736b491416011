import { plugInJestLegacyTimers } from './jest-legacy-timers';
import { plugInJsdom } from './jsdom';
import { plugInReact } from './react';
import { plugInSinon } from './sinon/join';
import { plugInSpies } from './spies';
import { plugInUndici } from './undici';

export function plugInLibraries(): void {
  plugInSpies();
  plugInJsdom();
  plugInReact();
  plugInUndici();
  plugInJestLegacyTimers();
  plugInSinon();
}
