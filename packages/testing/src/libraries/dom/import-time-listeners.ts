import { host } from '@tickzone/core';
import { profile } from '../../base/profile';
import { currentClockOwner } from '../../clock/zone-keys';
import type { Library } from '../../scopes/library';

/** A listener that a module added as it loaded acts on the clock of the test that sets it off, as an emitter's does. */
export const IMPORT_TIME_LISTENERS: Library = {
  install() {
    host.rootListeners.followDispatcher = () =>
      profile().libraryTerms.movesImportTimeListeners && currentClockOwner() !== undefined;
  },
};
