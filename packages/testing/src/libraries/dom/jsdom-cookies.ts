// The only use of jsdom's cookie jar, which is private. The jar counts a cookie's `max-age` from its last reading, so a
// test that looks at a cookie just before it expires would give it a new life. On a clock it counts from when the
// cookie was set, as in a browser.
import { host, hostTime, nodeHost, patches } from '@tickzone/core';
import { currentClock } from '../../clock/zone-keys';
import type { Library } from '../../scopes/library';

interface Cookie {
  maxAge: unknown;
  expires: unknown;
  readonly lastAccessed: Date;
}

interface JsdomDocument {
  readonly _cookieJar?: {
    store?: { getAllCookies?(callback: (error: unknown, cookies?: Cookie[]) => void): void };
  };
}

function fixDeadline(cookie: Cookie): void {
  // A longer life than this ends beyond the last date.
  if (typeof cookie.maxAge !== 'number' || Math.abs(cookie.maxAge) > 1e12) return;
  cookie.expires = new hostTime.Date(cookie.lastAccessed.getTime() + cookie.maxAge * 1000);
  cookie.maxAge = null;
}

function install(): void {
  const prototype = nodeHost && (globalThis.Document as typeof Document | undefined)?.prototype;
  const cookie = prototype && Object.getOwnPropertyDescriptor(prototype, 'cookie');
  if (!cookie?.set) return;
  function set(this: Document, text: string): void {
    cookie!.set!.call(this, text);
    if (!currentClock()) return;
    const store = (host.jsdomImplementationOf(this) as JsdomDocument | undefined)?._cookieJar?.store;
    store?.getAllCookies?.((_, cookies) => cookies?.forEach(fixDeadline));
  }
  patches.property(prototype!, 'cookie', { ...cookie, set: patches.disguise(set, cookie.set) });
}

export const JSDOM_COOKIES: Library = { install };
