// When Node 20 finalises a diagnostics channel that was collected, it forgets the name, even if a new channel has
// taken it since. Whoever asks for the name next gets a third channel, and the second one's subscribers hear nothing.
// So no channel of ours is left to be collected, and a subscription follows its name to whichever channel has it.
import type { Channel } from 'node:diagnostics_channel';
import { host, nodeHost, patches } from '@tickzone/core';

interface Subscription {
  readonly name: string;
  readonly subscriber: (message: unknown) => void;
  readonly channels: Set<Channel>;
}

const subscriptions: Subscription[] = [];

/** A channel lives while it has a subscriber. This one's is of Node's realm, so it keeps no sandbox alive. */
function holdForEver(channel: Channel): void {
  const holder = nodeHost!.builtin('diagnostics_channel').channel(`tickzone:holds:${String(channel.name)}`);
  if (!holder.hasSubscribers)
    holder.subscribe(host.evaluate<(held: Channel) => () => Channel>('(held) => () => held')(channel));
}

function follow({ name, subscriber, channels }: Subscription): void {
  const channel = nodeHost!.builtin('diagnostics_channel').channel(name);
  if (channels.has(channel)) return;
  channels.add(channel);
  channel.subscribe(subscriber);
  if (nodeHost!.sandboxed) holdForEver(channel);
  patches.onUninstall(() => channel.unsubscribe(subscriber));
}

/** Subscribes to one of Node's diagnostics channels, until Tickzone is uninstalled. */
export function onChannel<Message>(name: string, observer: (message: Message) => void): void {
  const subscription: Subscription = {
    name,
    subscriber: (message) => observer(message as Message),
    channels: new Set(),
  };
  subscriptions.push(subscription);
  follow(subscription);
}

/** Call it whenever a publisher may have asked for a name anew. */
export function followChannels(): void {
  subscriptions.forEach(follow);
}
