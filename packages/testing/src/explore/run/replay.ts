// Replay strings. Users keep them in their tests, so every later release must read each version as
// docs/explore.md defines it. Any change to the fields, or to which questions a run asks, is a new version.
import { EXPLORE, SHOWN } from '../../base/limits';
import { describeValue, misuse } from '../../reports/misuse';
import { digest } from '../model/hash';
import type { Choice } from './schedule';
import type { Trial } from './trial';

export interface Replay {
  readonly version: number;
  readonly jitter: number;
  /** The seed of `Math.random()`, if the run drew from it. */
  readonly random: number | undefined;
  /** How many choices the run made. */
  readonly count: number;
  /** The choices that are not 0, by index. */
  readonly extras: ReadonlyMap<number, number>;
  /** A digest of the questions, in order. */
  readonly shape: string;
}

const VERSION = /^v(\d{1,9}):/;
// A group that repeats would take stack for each entry, so the list is checked apart.
const FIELDS = /^(v[12]:j(\d+(?:\.\d+)?(?:e-\d+)?)(:r(-?\d+)?)?:n(\d+):([\d+,]*):([\da-f]{8})):([\da-f]{8})$/;
const EXTRA = /^\d+\+\d+$/;

export function shapeOf(choices: readonly Choice[]): string {
  return digest(choices.map(({ question }) => question.label).join(','));
}

/** Writes version 1 wherever that can say it all. */
export function formatReplay({ choices, random, wasAdjusted }: Trial, jitter: number): string {
  const extras = choices.flatMap(({ extra }, index) => (extra > 0 ? [`${index}+${extra}`] : []));
  const head = random !== undefined || wasAdjusted ? `v2:j${jitter}:r${random ?? ''}` : `v1:j${jitter}`;
  const fields = `${head}:n${choices.length}:${extras.join(',')}:${shapeOf(choices)}`;
  return `${fields}:${digest(fields)}`;
}

/** The start of a sentence about the string. */
export function aboutReplay(text: string): string {
  const shown = text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}…` : text;
  return `explore(): the option replay, ${describeValue(shown)},`;
}

function readFields(text: string, version: number): Replay | undefined {
  const [, fields, jitter, randomField, seed, count, list, shape, check] = FIELDS.exec(text) ?? [];
  if (fields === undefined || digest(fields) !== check || (randomField !== undefined) !== (version === 2))
    return undefined;
  const extras = new Map<number, number>();
  let lastIndex = -1;
  for (const entry of list ? list.split(',') : []) {
    const [index, extra] = entry.split('+').map(Number) as [number, number];
    if (!EXTRA.test(entry) || index <= lastIndex || index >= Number(count)) return undefined;
    extras.set((lastIndex = index), extra);
  }
  const random = seed === undefined ? undefined : Number(seed);
  return { version, jitter: Number(jitter), random, count: Number(count), extras, shape: shape! };
}

export function parseReplay(text: string): Replay {
  const refusal = (problem: string, fix: string): Error =>
    misuse(`${aboutReplay(text)} ${problem}. ${fix}, or remove the option to search again.`);
  const pasteIt = 'Paste the whole string, unchanged, from the failure that explore() printed';
  if (text.length > EXPLORE.replayLength)
    throw refusal(
      `is too long: it has ${text.length} characters, and the limit is ${EXPLORE.replayLength}`,
      pasteIt,
    );
  const version = VERSION.exec(text)?.[1];
  if (version !== undefined && version !== '1' && version !== '2')
    throw refusal(
      `has format version ${version}, and this release reads only versions 1 and 2`,
      'Update Tickzone',
    );
  const replay = readFields(text, Number(version));
  if (!replay) throw refusal('is malformed', pasteIt);
  return replay;
}
