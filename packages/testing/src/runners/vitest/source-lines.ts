// Vitest maps the frames of a browser's stack back to the sources, but not those in a message, where reports have them.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { inRootZone, nodeHost, patches } from '@tickzone/core';

/** The build fills this in, and so leaves the library out of Node's runtime. */
declare const IS_BROWSER_BUILD: boolean;

const SERVED_FRAME = /^(\s+at (?:.*\(|async )?)(https?:\/\/\S+):(\d+):(\d+)/gm;
const INLINE_MAP = /sourceMappingURL=data:application\/json;[^,]*,(\S+)\s*$/;

/** The test may have put a mock in the global's place. */
const hostFetch = nodeHost ? undefined : patches.originalOf(globalThis, 'fetch');

async function fetchMap(url: string): Promise<TraceMap | undefined> {
  try {
    const [, encoded] = INLINE_MAP.exec(await (await inRootZone(() => hostFetch!(url))).text()) ?? [];
    return encoded ? new TraceMap(atob(encoded), url) : undefined;
  } catch {
    return undefined;
  }
}

/** Rewrites the frames in the message of `error` as the lines of their sources. */
export async function mapFramesInMessage(error: unknown): Promise<void> {
  const { message } = Object(error) as Partial<Error>;
  if (!IS_BROWSER_BUILD || !hostFetch || typeof message !== 'string') return;
  const maps = new Map<string, TraceMap | undefined>();
  for (const [, , url] of message.matchAll(SERVED_FRAME)) {
    if (!maps.has(url!) && new URL(url!).origin === location.origin) maps.set(url!, await fetchMap(url!));
  }
  const mapped = message.replace(
    SERVED_FRAME,
    (frame, head: string, url: string, line: string, column: string) => {
      const map = maps.get(url);
      // A map counts columns from 0.
      const place = map && originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
      if (!place?.source) return frame;
      const file = decodeURI(new URL(place.source).pathname).replace(/^\/@fs/, '');
      return `${head}${file}:${place.line}:${place.column + 1}`;
    },
  );
  if (mapped !== message) Reflect.set(error as object, 'message', mapped);
}
