// The value of TICKZONE_REPLAY. Users keep it in issues and scripts, so every later release must read version 1 as
// docs/hunt.md defines it. Any change to the fields, or to what a schedule does, is a new version.
import { digest } from '../explore/model/hash';
import { REPLAY_VARIABLE, type Schedule, type Stretch } from './records';

export interface Replay {
  /** The id of the test. */
  readonly id: string;
  readonly seed: number;
  readonly schedule: Schedule;
}

const VERSION = /^h(\d{1,9}):/;
const FIELDS = /^(h1:([\da-f]{16}):(-?\d+):([vk]):(\d+):([trl\d.,-]+)):([\da-f]{8})$/;
const STRETCH = /^(t\d*|r|l)(?:\.(\d+)-(\d+))?$/;

/** `file` is relative to the working folder, with forward slashes, so that the id is the same on every machine. */
export function idOf(file: string, fullName: string): string {
  return digest(file) + digest(fullName);
}

export function formatStretches(late: readonly Stretch[]): string {
  return late.map(({ series, range }) => (range ? `${series}.${range.join('-')}` : series)).join(',');
}

export function formatWord({ id, seed, schedule: { keepsTime, ms, late } }: Replay): string {
  const fields = ['h1', id, seed, keepsTime ? 'k' : 'v', ms, formatStretches(late)].join(':');
  return `${fields}:${digest(fields)}`;
}

export function parseWord(word: string): Replay {
  const refusal = (problem: string): Error =>
    new Error(`${REPLAY_VARIABLE} ${problem}, or unset the variable.`);
  const malformed = (): Error =>
    refusal('is malformed. Paste the whole word, unchanged, that tickzone hunt printed');
  const version = VERSION.exec(word)?.[1];
  if (version !== undefined && version !== '1')
    throw refusal(`has format version ${version}, and this release reads only version 1. Update Tickzone`);

  const [, fields, id, seed, time, ms, list, check] = FIELDS.exec(word) ?? [];
  if (fields === undefined || digest(fields) !== check) throw malformed();
  const late = list!.split(',').map((text): Stretch => {
    const [, series, first, last] = STRETCH.exec(text) ?? [];
    if (series === undefined) throw malformed();
    return first === undefined ? { series } : { series, range: [Number(first), Number(last)] };
  });
  return { id: id!, seed: Number(seed), schedule: { keepsTime: time === 'k', late, ms: Number(ms) } };
}
