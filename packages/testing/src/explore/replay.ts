// Replay strings. Users keep them in their tests, so every later release must read version 1 as
// docs/explore.md defines it. Any change to the fields, or to which questions a run asks, is a new version.
import { describeValue, misuse } from '../reports/misuse';
import { hash } from './hash';
import type { Choice } from './schedule';

export interface Replay {
  readonly jitter: number;
  /** How many choices the run made. */
  readonly count: number;
  /** The choices that are not 0, by index. */
  readonly extras: ReadonlyMap<number, number>;
  /** A digest of the questions, in order. */
  readonly shape: string;
}

const VERSION = /^v(\d+):/;
const VERSION_1 =
  /^(v1:j(\d+(?:\.\d+)?(?:e-\d+)?):n(\d+):((?:\d+\+\d+(?:,\d+\+\d+)*)?):([\da-f]{8})):([\da-f]{8})$/;

function digest(text: string): string {
  return hash(text).toString(16).padStart(8, '0');
}

export function shapeOf(choices: readonly Choice[]): string {
  return digest(choices.map(({ question }) => question.label).join(','));
}

export function formatReplay(choices: readonly Choice[], jitter: number): string {
  const extras = choices.flatMap(({ extra }, index) => (extra > 0 ? [`${index}+${extra}`] : []));
  const fields = `v1:j${jitter}:n${choices.length}:${extras.join(',')}:${shapeOf(choices)}`;
  return `${fields}:${digest(fields)}`;
}

export function parseReplay(text: string): Replay {
  const subject = `explore(): the option replay, ${describeValue(text)},`;
  const version = VERSION.exec(text)?.[1];
  if (version !== undefined && version !== '1') {
    throw misuse(
      `${subject} has format version ${version}, and this release reads only version 1. ` +
        'Update Tickzone, or remove the option to search again.',
    );
  }
  const [, fields, jitter, count, list, shape, check] = VERSION_1.exec(text) ?? [];
  const entries = list
    ? list.split(',').map((entry) => entry.split('+').map(Number) as [number, number])
    : [];
  const inOrder = entries.every(([index], at) => index < (entries[at + 1]?.[0] ?? Number(count)));
  if (fields === undefined || digest(fields) !== check || !inOrder) {
    throw misuse(
      `${subject} is malformed. Paste the whole string, unchanged, from the failure that explore() printed, ` +
        'or remove the option to search again.',
    );
  }
  return { jitter: Number(jitter), count: Number(count), extras: new Map(entries), shape: shape! };
}
