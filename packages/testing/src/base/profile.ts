/**
 * All that differs between one set-up and another: the runner, the libraries that are known, the default options, and
 * whether zone.js's conventions hold. Each floor adds the members that it reads to this interface, and `compose.ts`
 * gives them their values. A profile never changes. An entry that needs another composes it from the last.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The floors above merge their members in.
export interface Profile {}

let current: Profile;

/** The profile of the entry that loaded last. All entries share one runtime, in whichever order they load. */
export function profile(): Profile {
  return current;
}

/** Makes the profile that holds from now on: the last one, with `changes`. */
export function composeProfile(changes: Partial<Profile>): void {
  current = Object.freeze({ ...current, ...changes });
}
