import { nodeHost, patches } from '@tickzone/core';
import { openLedgers } from './operation';

/** Calls `observer` whenever the method returns while some test's I/O is watched. */
export function afterCall<T extends object>(prototype: T, name: string, observer: (target: T) => void): void {
  patches.shared(prototype, name, (original) => {
    return function (this: unknown, ...args) {
      const result = original.apply(this, args);
      if (openLedgers.size > 0) observer(this as T);
      return result;
    };
  });
}

/** Subscribes to one of Node's diagnostics channels, until Tickzone is uninstalled. */
export function onChannel<Message>(name: string, observer: (message: Message) => void): void {
  const channel = nodeHost!.builtin('diagnostics_channel').channel(name);
  const subscriber = (message: unknown): void => observer(message as Message);
  channel.subscribe(subscriber);
  patches.onUninstall(() => channel.unsubscribe(subscriber));
}
