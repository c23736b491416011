// Warnings go to stderr, because many suites fail a test that writes to the console.
import { inRootZone, nodeHost } from '@tickzone/core';
import { profile } from '../base/profile';

declare module '../base/profile' {
  interface Profile {
    readonly warns: boolean;
  }
}

const given = new Set<string>();

export function warn(text: string): void {
  if (!profile().warns) return;
  if (nodeHost) inRootZone(() => nodeHost!.realProcess.stderr.write(`Tickzone: ${text}\n\n`));
  // A page has nothing else.
  else console.warn(`Tickzone: ${text}`);
}

/** Whether `key` comes up for the first time in this test file. */
export function isNewInFile(key: string): boolean {
  return !given.has(key) && Boolean(given.add(key));
}

export function warnOnce(key: string, text: string): void {
  if (isNewInFile(key)) warn(text);
}

export function forgetWarnings(): void {
  given.clear();
}
