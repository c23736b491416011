// The entries of `allowLeaks`: which timers one matches, and which one would match a timer.
import { nodeHost } from '@tickzone/core';
import { plainText } from './misuse';
import type { Origin } from './origin';

const PLACE = /^(?:at )?(?:async )?(?:(.*?) \(|([^@\s/]*)@)?(.*?)(?:\?[^/]*?)?:\d+(?::\d+)?\)?$/;
const PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//;

interface Place {
  /** Without its receiver, which depends on how it was called. */
  name: string;
  file: string;
}

export function placeOf(frame: string): Place {
  const [, v8Name, otherName, file = ''] = PLACE.exec(frame.replaceAll('\\', '/')) ?? [];
  return { name: lastName(v8Name ?? otherName ?? ''), file };
}

function lastName(text: string): string {
  return /([\w$]+)(?: \[as .*])?$/.exec(text)?.[1] ?? '';
}

/** A bundler's cache, such as `.vite`, is no package. */
function packageOf(file: string): string | undefined {
  const name = PACKAGE.exec(file)?.[1];
  return name?.startsWith('.') ? undefined : name;
}

/** The name of the function that set the timer, or `''`. */
export function setterName(origin: Origin): string {
  const { caller, namedCaller } = origin;
  const nameOf = (frame: string): string => lastName(origin.engineNameOf(frame) ?? placeOf(frame).name);
  return nameOf(caller) || (placeOf(namedCaller).file === placeOf(caller).file ? nameOf(namedCaller) : '');
}

/** Whether one of `entries` names the code that made the call itself. Its callers do not count. */
export function isAllowed(origin: Origin | undefined, entries: readonly (string | RegExp)[]): boolean {
  if (entries.length === 0 || !origin?.caller) return false;
  const [{ file }, name] = [placeOf(origin.caller), setterName(origin)];
  const texts = [name, file, `${name} (${file})`, origin.caller].filter(Boolean);
  return entries.some((entry) =>
    typeof entry === 'string' ? entry === packageOf(file) : texts.some((text) => text.search(entry) >= 0),
  );
}

export const escapeForPattern = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

/** The path from the working folder on, or else the file's name. It is the same on every machine. */
function projectPath(file: string): string {
  const root = nodeHost?.realProcess.cwd().replaceAll('\\', '/') ?? '/';
  const at = root === '/' ? -1 : file.indexOf(`${root}/`);
  return file.slice(at >= 0 ? at + root.length : file.lastIndexOf('/'));
}

/** The source text of the narrowest entry that allows the timer, if it is known who set it. */
export function allowingEntry(origin: Origin | undefined): string | undefined {
  if (!origin?.caller) return undefined;
  const [{ file }, name] = [placeOf(origin.caller), setterName(origin)];
  const owner = packageOf(file);
  if (owner) return `'${owner}'`;
  const ending = escapeForPattern(plainText(projectPath(file)));
  return name ? `/^${escapeForPattern(name)} .*${ending}/` : `/${ending}$/`;
}
