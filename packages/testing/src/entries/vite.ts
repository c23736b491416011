import { makePlugIn, type VitePlugin } from '../compiler/plug-in';

/**
 * Makes a Vite plug-in that compiles `await` away, in sources and dependencies, with source maps. Tests need it in a
 * browser, where the code after a native `await` leaves its zone and the clock.
 */
export default function tickzone(): VitePlugin {
  return makePlugIn();
}
