import type { Callback } from '@tickzone/core';
import { SHOWN } from '../base/limits';
import { groupBy } from './group-by';
import { plainText } from './misuse';
import type { Origin } from './origin';

/** A timer, a request or a wait, as a report needs it. */
export interface Work {
  readonly source: string;
  readonly origin: Origin | undefined;
  /** No stack was recorded. The origin, if any, is that of similar work. */
  readonly unrecorded?: boolean;
  readonly callback?: Callback;
  readonly delay?: number;
  /** Virtual milliseconds to go. Real work has none. */
  readonly dueIn?: number;
  readonly periodic?: boolean;
  /** It seems to set its own successor, so that no `flush` would end. */
  readonly rearms?: boolean;
  /** For a real timer that would be real in a `fakeAsync` body too. */
  readonly setIn?: 'plain hook' | 'realTime';
}

const UNDELAYED = new Set(['setImmediate', 'requestAnimationFrame', 'requestIdleCallback']);

export function formatMs(ms: number): string {
  return String(Math.round(ms * 1000) / 1000);
}

export function callbackName(callback: Callback | undefined): string {
  const name: unknown = callback?.name;
  return typeof name === 'string' ? plainText(name.replace(/^(?:bound )+/, '')).slice(0, 80) : '';
}

function span(values: (number | undefined)[]): string | undefined {
  if (values[0] === undefined) return undefined;
  const low = formatMs((values as number[]).reduce((a, b) => Math.min(a, b)));
  const high = formatMs((values as number[]).reduce((a, b) => Math.max(a, b)));
  return low === high ? `${low} ms` : `${low} to ${high} ms`;
}

/** Such as `3 × setTimeout 900 ms, due in 650 ms, calls autosave`. */
export function headline(group: Work[]): string {
  const { source, callback } = group[0]!;
  const delay = UNDELAYED.has(source) ? undefined : span(group.map((work) => work.delay));
  const dueIn = span(group.map((work) => work.dueIn));
  const name = callbackName(callback);
  const kind = [group.length > 1 && `${group.length} ×`, plainText(source), delay].filter(Boolean).join(' ');
  return [kind, dueIn && `due in ${dueIn}`, name && `calls ${name}`].filter(Boolean).join(', ');
}

export function frameLines(origin: Origin | undefined): string[] {
  return origin?.blame.map((frame) => `    ${frame}`) ?? [];
}

function groupByOrigin(items: Work[]): Work[][] {
  const groups = groupBy(items, (work) =>
    [work.source, callbackName(work.callback), work.origin?.blame ?? 'unrecorded'].join('\n'),
  );
  // Those that name a line come first.
  return groups.sort((a, b) => Number(!a[0]!.origin) - Number(!b[0]!.origin));
}

/** Lists work by where it came from, in a size that fits a screen. */
export function listWork(items: Work[]): string {
  const groups = groupByOrigin(items);
  const paragraphs = groups.slice(0, SHOWN.places).map((group) => {
    const { origin } = group[0]!;
    return [`  ${headline(group)}`, ...(origin ? frameLines(origin) : ['    (no stack recorded)'])].join(
      '\n',
    );
  });
  const rest = groups.slice(SHOWN.places);
  if (rest.length > 0) {
    const count = rest.reduce((sum, group) => sum + group.length, 0);
    paragraphs.push(`  and ${count} more, from ${rest.length} other place(s)`);
  }
  const unrecorded = items.filter((work) => work.unrecorded || !work.origin).length;
  if (unrecorded > 0) {
    paragraphs.push(
      `No stack was recorded for ${unrecorded} of these: the stack budget ran out, or stacks are off. ` +
        (items.some((work) => work.unrecorded && work.origin)
          ? 'They are shown with a timer that has the same callback code. '
          : '') +
        "Pass stacks: 'all' to record every one.",
    );
  }
  return paragraphs.join('\n\n');
}
