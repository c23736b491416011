import { queueEngineJob } from '@tickzone/core';
import { checkOptions, CONFIGURATION_RULES, type Configuration } from './options';
import { DEFAULT_POLICY, ZONE_JS_POLICY, type Settings } from './policy';

/** A place in the file, among its `configure` calls. */
export interface Position {
  readonly turn: number;
  readonly changesBefore: number;
}

const changes: { turn: number; options: Configuration }[] = [];
const listeners: (() => void)[] = [];
let policy = DEFAULT_POLICY;
let latest = policy;
let turn = 0;
let here: Position | undefined;

/** Where execution is now. A turn is one synchronous run, such as the declaring of a file's tests. */
export function currentPosition(): Position {
  if (here === undefined) {
    queueEngineJob(() => {
      turn++;
      here = undefined;
    });
  }
  if (here?.changesBefore !== changes.length) here = { turn, changesBefore: changes.length };
  return here;
}

/**
 * The defaults for a test that was declared at `position`. A `configure` further down the file has
 * run by now, but is not meant for it; one in a hook or a test is.
 */
export function defaultsAt(position?: Position): Settings {
  if (!position || position.changesBefore === changes.length || position.turn === turn) return latest;
  const applying = changes.filter(
    (change, index) => index < position.changesBefore || change.turn !== position.turn,
  );
  return Object.assign({ ...policy }, ...applying.map((change) => change.options)) as Settings;
}

/** Sets the default options for the rest of the file. */
export function configure(options: Configuration): void {
  const checked = checkOptions('configure', options ?? null, CONFIGURATION_RULES)!;
  for (const listener of listeners) listener();
  changes.push({ turn: currentPosition().turn, options: checked });
  latest = { ...latest, ...checked };
}

/** Calls back just before each `configure` takes effect. */
export function beforeConfigure(listener: () => void): void {
  listeners.push(listener);
}

export function useZoneJsPolicy(): void {
  policy = ZONE_JS_POLICY;
  latest = Object.assign({ ...policy }, ...changes.map((change) => change.options)) as Settings;
}

/** Whether `tickzone/compat` is loaded. It decides the few things that no option can. */
export function standsInForZoneJs(): boolean {
  return policy === ZONE_JS_POLICY;
}
