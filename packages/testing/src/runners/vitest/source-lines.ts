// Vitest maps the frames of a browser's stack back to the sources, but not those in a message, where reports have them.
import { inRootZone, nodeHost, patches } from '@tickzone/core';

interface SourceMap {
  sources: string[];
  mappings: string;
}

const SERVED_FRAME = /^(\s+at (?:.*\(|async )?)(https?:\/\/\S+):(\d+):(\d+)/gm;
const INLINE_MAP = /sourceMappingURL=data:application\/json;[^,]*,(\S+)\s*$/;
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The test may have put a mock in the global's place. */
const hostFetch = nodeHost ? undefined : patches.originalOf(globalThis, 'fetch');

function decodeSegment(segment: string): number[] {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const character of segment) {
    const digit = BASE64.indexOf(character);
    value |= (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(value & 1 ? -(value >>> 1) : value >>> 1);
    value = shift = 0;
  }
  return numbers;
}

/** Lines and columns count from 0. */
function originalPosition({ mappings }: SourceMap, line: number, column: number): number[] | undefined {
  let position = [0, 0, 0];
  let found: number[] | undefined;
  mappings.split(';', line + 1).forEach((segments, index) => {
    let at = 0;
    for (const segment of segments.split(',')) {
      const [step = 0, ...changes] = decodeSegment(segment);
      at += step;
      if (changes.length === 0) continue;
      position = position.map((value, field) => value + changes[field]!);
      if (index === line && at <= column) found = position;
    }
  });
  return found;
}

async function fetchMap(url: string): Promise<SourceMap | undefined> {
  try {
    const [, encoded] = INLINE_MAP.exec(await (await inRootZone(() => hostFetch!(url))).text()) ?? [];
    return encoded ? (JSON.parse(atob(encoded)) as SourceMap) : undefined;
  } catch {
    return undefined;
  }
}

/** Rewrites the frames in the message of `error` as the lines of their sources. */
export async function mapFramesInMessage(error: unknown): Promise<void> {
  const { message } = Object(error) as Partial<Error>;
  if (!hostFetch || typeof message !== 'string') return;
  const maps = new Map<string, SourceMap | undefined>();
  for (const [, , url] of message.matchAll(SERVED_FRAME)) {
    if (!maps.has(url!) && new URL(url!).origin === location.origin) maps.set(url!, await fetchMap(url!));
  }
  const mapped = message.replace(
    SERVED_FRAME,
    (frame, head: string, url: string, line: string, column: string) => {
      const map = maps.get(url);
      const [source, ...place] = (map && originalPosition(map, Number(line) - 1, Number(column) - 1)) ?? [];
      if (source === undefined) return frame;
      const file = decodeURI(new URL(map!.sources[source]!, url).pathname).replace(/^\/@fs/, '');
      return head + [file, ...place.map((number) => number + 1)].join(':');
    },
  );
  if (mapped !== message) Reflect.set(error as object, 'message', mapped);
}
