type Method = (...args: never[]) => unknown;

/** Replaces a runner's method with `replacement`, which gets the object, the original bound to it, and the arguments. */
export function around<Owner extends Record<Name, Method>, Name extends string>(
  prototype: Owner,
  name: Name,
  replacement: (self: Owner, original: Owner[Name], ...args: Parameters<Owner[Name]>) => unknown,
): void {
  const original = prototype[name];
  prototype[name] = function (this: Owner, ...args: Parameters<Owner[Name]>) {
    return replacement(this, original.bind(this) as Owner[Name], ...args);
  } as Method as Owner[Name];
}
