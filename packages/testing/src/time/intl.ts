import { patches, type HostFunction } from '@tickzone/core';
import { clockFollower, followClock, type OnClock } from './follow-clock';
import { currentTimeZone, NativeDateTimeFormat, type TimeZone } from './time-zone';

/** How a formatter that names no time zone was made, and its like in each time zone that it was used in. */
interface Recipe {
  locales: unknown;
  options: Intl.DateTimeFormatOptions;
  twins?: Map<TimeZone, Intl.DateTimeFormat>;
}

const recipes = new WeakMap<object, Recipe>();

/** Lets `formatter` follow the time zone of each caller, unless it names one. Modules keep theirs from test to test. */
function keepRecipe(formatter: object, [locales, given]: unknown[]): object {
  // A copy, inherited members too, since the caller may go on to change them.
  const options: Record<string, unknown> = {};
  for (const key in given as object) options[key] = (given as typeof options)[key];
  if (options.timeZone === undefined)
    recipes.set(formatter, { locales: Array.isArray(locales) ? [...locales] : locales, options });
  return formatter;
}

/** What `formatter` would be, had it been made on a machine in `timeZone`. */
export function formatterIn(timeZone: TimeZone | undefined, formatter: unknown): unknown {
  const recipe = timeZone && recipes.get(formatter as object);
  if (!recipe) return formatter;
  const twins = (recipe.twins ??= new Map());
  const options = { ...recipe.options, timeZone: timeZone.id };
  if (!twins.has(timeZone)) twins.set(timeZone, new NativeDateTimeFormat!(recipe.locales as string, options));
  return twins.get(timeZone);
}

/** Done at start-up, because a module may take the constructor, or make a formatter, as it loads. */
function patchConstructor(Native: typeof Intl.DateTimeFormat): void {
  const follower: typeof Native = new Proxy(Native, {
    apply: (_, self, args) => keepRecipe(Reflect.apply(Native, self, args) as object, args),
    construct: (_, args, newTarget) =>
      keepRecipe(
        Reflect.construct(Native, args, newTarget === follower ? Native : newTarget) as object,
        args,
      ),
  });
  patches.property(patches.originalOf(globalThis, 'Intl'), 'DateTimeFormat', {
    value: follower,
    writable: true,
  });
  patches.property(Native.prototype, 'constructor', { value: follower, writable: true });
}

const defaultToNow: OnClock = (clock, format, [date]) => format(date === undefined ? clock.wallNow : date);

/** `Intl.DateTimeFormat` reads the time when it is given no date, and the time zone when it is given none. */
export function patchIntl(): void {
  const prototype = NativeDateTimeFormat?.prototype;
  const getBound = prototype && Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  if (!getBound) return;
  patchConstructor(NativeDateTimeFormat!);
  followClock(prototype, 'formatToParts', defaultToNow);

  // `format` is a getter of a bound function, which may be taken on real time and called on a clock.
  const followers = new WeakMap<HostFunction, HostFunction>();
  function getFollower(this: unknown): HostFunction {
    const bound = getBound!.call(this) as HostFunction;
    const onClock: OnClock = (clock, _, args) =>
      defaultToNow(clock, getBound!.call(formatterIn(currentTimeZone(), this)) as HostFunction, args);
    if (!followers.has(bound)) followers.set(bound, clockFollower(bound, onClock));
    return followers.get(bound)!;
  }
  patches.property(prototype, 'format', { get: patches.disguise(getFollower, getBound) });
}
