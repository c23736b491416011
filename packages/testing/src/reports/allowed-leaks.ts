// The entries of `allowLeaks`: which timers one matches, and which one would match a timer.
import { nodeHost } from '@tickzone/core';
import { lineNumberIn } from './frames';
import { isDependency, otherPackageOf } from '../authors/packages';
import type { Site } from '../authors/trace';
import { profile } from '../base/profile';
import { plainText } from './misuse';
import type { Origin } from './origin';

/** The functions by which a timer can be named. */
interface Names {
  /** The one that set it. For a promise's executor, which has no name, it is the one that made the promise. */
  setter: Site;
  /** The user's function that asked for it, where the setter serves many: a dependency, or a helper such as `sleep`. */
  caller: Site | undefined;
  /** Whether `caller` called the setter's package itself. */
  isDirect: boolean;
}

function isUsers({ file }: Site): boolean {
  return !isDependency(file) && !profile().isRunnersFrame(file);
}

export function namesOf(origin: Origin | undefined): Names | undefined {
  const [first, second, ...rest] = origin?.calls ?? [];
  if (!first) return undefined;
  const { sites, cause } = origin!;
  const between = sites.slice(sites.indexOf(first), second && sites.indexOf(second));
  const isExecutor = second?.file === first.file && between.some(({ name }) => name === 'Promise');
  const setter = isExecutor && !first.name ? second : first;
  if (isUsers(first))
    return { setter, caller: isExecutor ? rest.slice(0, 1).find(isUsers) : undefined, isDirect: true };

  const outer = [second, ...rest].find(
    (site) => site && otherPackageOf(site.file) !== otherPackageOf(first.file),
  );
  // A library that re-arms itself was asked once, at the start of the chain.
  const caller = origin!.calls.find(isUsers) ?? cause?.calls.find(isUsers);
  return { setter, caller, isDirect: caller === outer };
}

function matches(pattern: RegExp, ...texts: string[]): boolean {
  return texts.some((text) => text !== '' && text.search(pattern) >= 0);
}

function matchesFunction(pattern: RegExp, site: Site, delay: unknown): boolean {
  const { name, file } = site;
  const place = `${name} (${file})`;
  return matches(
    pattern,
    name,
    place,
    `${place} ${Number(delay) || 0} ms`,
    `${file}:${lineNumberIn(site.text)}`,
  );
}

/** Whether one of `entries` names the timer that was set at `origin` with `delay`. */
export function isAllowed(
  origin: Origin | undefined,
  delay: unknown,
  entries: readonly (string | RegExp)[],
): boolean {
  const names = entries.length > 0 ? namesOf(origin) : undefined;
  if (!names) return false;
  const { setter, caller } = names;
  return entries.some((entry) => {
    if (typeof entry === 'string') return otherPackageOf(setter.file)?.names.includes(entry);
    if (matches(entry, setter.file, setter.text) || matchesFunction(entry, setter, delay)) return true;
    // A pattern for a whole file covers the timers that it sets, and not all that it calls.
    return caller && matchesFunction(entry, caller, delay) && !matches(entry, caller.file);
  });
}

export const escapeForPattern = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

/** The path from the working folder on, or else the file's name. It is the same on every machine. */
function projectPath(file: string): string {
  const root = nodeHost?.realProcess.cwd().replaceAll('\\', '/') ?? '/';
  const at = root === '/' ? -1 : file.indexOf(`${root}/`);
  return file.slice(at >= 0 ? at + root.length : file.lastIndexOf('/'));
}

/** A function with no name is told from the others of its file by the timer's delay, or else by its line. */
function patternFor(site: Site, delay: number | 'any'): string {
  const ending = escapeForPattern(plainText(projectPath(site.file)));
  if (site.name) return `/^${escapeForPattern(site.name)} .*${ending}/`;
  if (delay === 'any') return `/${ending}:${lineNumberIn(site.text)}$/`;
  return `/${ending}\\) ${escapeForPattern(String(Number(delay) || 0))} ms$/`;
}

/** The source text of a narrow entry that allows the timer, if it is known who set it. */
export function allowingEntry({
  origin,
  delay = 0,
  periodic,
}: {
  origin?: Origin;
  delay?: number | 'any';
  periodic?: boolean;
}): string | undefined {
  const names = namesOf(origin);
  if (!names) return undefined;
  const { setter, caller, isDirect } = names;
  const [name] = isUsers(setter) ? [] : (otherPackageOf(setter.file)?.names ?? []);
  // An interval is the application's to stop, as a subscription is. Other timers that it did not ask for are the package's.
  const isCallers = caller && (!name || periodic || (isDirect && caller.name));
  return isCallers ? patternFor(caller, delay) : name ? `'${name}'` : patternFor(setter, delay);
}
