// For an iterable or a stream that the host reads outside the caller's zone.
import { isObject } from '../microtasks/intrinsics';
import { withZone } from '../zone/context';
import type { Zone } from '../zone/zone';

/** Acts as `source` does, but its methods run in `zone`, as do those of the iterators that it makes. */
export function iterableIn(zone: Zone, source: unknown): unknown {
  if (!isObject(source)) return source;
  // On an empty object, because the proxy of a frozen one would have to give out the very same methods.
  return new Proxy(Object.create(Object.getPrototypeOf(source)) as object, {
    has: (_, key) => key in source,
    get(_, key) {
      const member: unknown = Reflect.get(source, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...args: unknown[]): unknown => {
        const result: unknown = withZone(zone, () => member.apply(source, args));
        return key === Symbol.asyncIterator || key === Symbol.iterator ? iterableIn(zone, result) : result;
      };
    },
  });
}

/** A stream that reads `source` in `zone`, and no further ahead than its own reader. */
export function streamIn(zone: Zone, source: ReadableStream<unknown>): ReadableStream<unknown> {
  const reader = source.getReader();
  const pull = async (controller: ReadableStreamDefaultController<unknown>): Promise<void> => {
    const { done, value } = await withZone(zone, () => reader.read());
    if (done) controller.close();
    else controller.enqueue(value);
  };
  const cancel = (reason: unknown): Promise<void> => withZone(zone, () => reader.cancel(reason));
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
