import { isIn, type SitePart } from '../authors/author';
import type { Site } from '../authors/trace';
import type { Library } from '../scopes/library';

/** Node's copy is one file. It has no mock agent, and no retries. */
const IN_NODE = 'node:internal/deps/undici';

/** undici's timers look after sockets, and share one timer that has to outlive the test. The exceptions are delays that a user asks for. */
function siteRule(site: Site): SitePart | undefined {
  if (!site.file.startsWith(IN_NODE) && !isIn(site, 'undici')) return undefined;
  // An `EventSource` waits before it connects again, and `close` leaves that timer.
  if (site.name === 'reconnect') return 'plumbing';
  return /\/lib\/mock\/|\/retry[^/]*$/i.test(site.file) ? undefined : 'real-time plumbing';
}

export const UNDICI: Library = { siteRule };
