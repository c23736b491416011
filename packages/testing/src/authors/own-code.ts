// Which frames of a stack are Tickzone's own.
import { host } from '@tickzone/core';
import { isInBundledRuntime } from './bundle';

/** A user's source map leads from their bundle to `dist`, and ours leads on to `packages`. */
const OWN_PACKAGE = /[\\/]node_modules[\\/]tickzone[\\/](?:dist|packages)[\\/]/;

function findOwnFiles(): string[] {
  const [file = ''] = host.callerFiles(host.callerFiles, 1);
  const [, folder, extension] = /^(?:file:\/\/)?(.*[\\/])harness(\.[cm]js)(?:\?.*)?$/.exec(file) ?? [];
  if (!folder) return [];
  const [, root, slash] = /^(.*([\\/]))dist[\\/]$/.exec(folder) ?? [];
  // Where our source maps lead, also if the package is linked and so in no `node_modules`.
  const sources = root
    ? ['core', 'testing'].map((name) => root + ['packages', name, 'src', ''].join(slash))
    : [];
  return [...['core', 'harness', 'compat', 'vitest'].map((name) => folder + name + extension), ...sources];
}

const ownFiles = findOwnFiles();

/** Whether Tickzone has been bundled into one file with other code. Then a file's name tells nothing of a frame. */
export const isBundled: boolean = ownFiles.length === 0;

/** Takes a frame's text, or outside a bundle its file. */
export function isOwn(frame: string): boolean {
  if (frame.includes(host.scriptName) || OWN_PACKAGE.test(frame)) return true;
  return isBundled ? isInBundledRuntime(frame) : ownFiles.some((file) => frame.includes(file));
}
