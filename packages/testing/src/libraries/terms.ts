/** The points on which Tickzone and zone.js treat other libraries differently. */
export interface LibraryTerms {
  /** Whether a body fails under Jest's legacy fake timers. If not, it takes the timeouts and intervals back from them, for good. */
  refusesLegacyTimers(): boolean;
  /** Whether the timers of Node's own realm are a sandboxed test's, as when jsdom sets them. */
  readonly takesOuterTimers: boolean;
  /** Whether a listener from import time acts on the clock of the test that sets it off. */
  readonly movesImportTimeListeners: boolean;
  /** Whether `jasmine.clock()` is on the time line of the virtual clock. */
  readonly sharesJasmineClock: boolean;
  /** Hears of `install` and `uninstall` in place of Jasmine's clock. */
  readonly divertJasmineClock?: (isOn: boolean) => void;
}

declare module '../base/profile' {
  interface Profile {
    readonly libraryTerms: LibraryTerms;
  }
}

export const OWN_LIBRARY_TERMS: LibraryTerms = {
  refusesLegacyTimers: () => true,
  takesOuterTimers: true,
  movesImportTimeListeners: true,
  sharesJasmineClock: true,
};
