import { inJest } from './jest-sandbox';

const IN_POLYFILLS = 'set "polyfills": ["tickzone/compat"] in the test target of angular.json';
const IN_IMPORTS = "replace each import of zone.js and its plug-ins with one of 'tickzone/compat'";

function fixForRunner(): string {
  if (inJest)
    return "Replace it with moduleNameMapper: {'^zone\\\\.js(/.*)?$': 'tickzone/compat'} in the Jest config.";
  // Not an alias: a set-up file that loads zone.js with `require` passes Vite's aliases by.
  if ('__vitest_worker__' in globalThis)
    return (
      `Under ng test, ${IN_POLYFILLS}. Elsewhere in Vitest, ${IN_IMPORTS}, ` +
      "and drop set-up files that load it, such as Analog's setup-zone."
    );
  if ('__karma__' in globalThis)
    return `Under ng test, ${IN_POLYFILLS}, with no entry for zone.js. Elsewhere in Karma, ${IN_IMPORTS}.`;
  return `Load tickzone/compat in its place: ${IN_IMPORTS}, also in the runner's --require options.`;
}

/** Throws if zone.js has patched this global already, and says how to replace it under the runner at hand. */
export function refuseZoneJs(): void {
  if ((globalThis as { Zone?: { __symbol__?: unknown } }).Zone?.__symbol__)
    throw new Error(`zone.js is already loaded, and Tickzone cannot run beside it. ${fixForRunner()}`);
}
