// An emitter stores a wrapper whose `listener` property is the user's function, as it does for `once`.
import { onUninstall, type HostFunction } from '../../host/patch-table';
import { evaluateInHostOnce } from '../../host/shared';
import { tokenOf, zoneOfToken } from '../../zone/tokens';
import type { Zone } from '../../zone/zone';

export type Listener = HostFunction & { listener?: Listener };
export type EventName = string | symbol;

/** What a wrapper stands for. */
export interface Binding {
  readonly wrapper: Listener;
  /** What was given to `addListener`. For `once`, that is Node's own wrapper. */
  readonly given: Listener;
  readonly type: EventName;
  readonly token: object;
}

/** Called in place of a listener. */
export type Dispatch = (emitter: unknown, binding: Binding, args: unknown[]) => unknown;

/** All the wrappers of one sandbox reach it through here, so that one assignment lets go of it. */
interface Link {
  dispatch: Dispatch;
}

interface HostSide {
  bindingOf(stored: Listener): Binding | undefined;
  newObject(): object;
  bind(link: Link, token: object, type: EventName, given: Listener): Binding;
  bindShared: HostSide['bind'];
  dispatchWithoutZones: Dispatch;
}

// In the host's realm, because a wrapper may stay on `process` or a pooled socket long after its sandbox.
// - A private field links a wrapper to its binding, and a listener to its latest. A WeakMap costs ten times as much.
// - A listener that is added in one zone to two emitters has one wrapper, so that the emitters still compare equal.
// - Node's `once` removes its own wrapper by identity, which without the patch no longer finds ours.
const HOST_SIDE = `(() => {
  class Note extends class { constructor(target) { return target; } } {
    #binding;
    constructor(target, binding) { super(target); this.#binding = binding; }
    static read(target) { return #binding in target ? target.#binding : undefined; }
    static replace(target, binding) { target.#binding = binding; }
  }
  const TYPES_SHARED = 32;
  function bind(link, token, type, given) {
    const wrapper = function wrapper(...args) { return link.dispatch(this, binding, args); };
    const binding = { wrapper, given, type, token, earlier: undefined };
    wrapper.listener = given.listener ?? given;
    new Note(wrapper, binding);
    return binding;
  }
  return {
    bind,
    bindShared(link, token, type, given) {
      const latest = Note.read(given);
      let known = latest?.token === token ? latest : undefined;
      let count = 0;
      for (; known !== undefined; known = known.earlier, count++) if (known.type === type) return known;
      const binding = bind(link, token, type, given);
      if (count > 0 && count < TYPES_SHARED) binding.earlier = latest;
      if (latest === undefined) new Note(given, binding);
      else Note.replace(given, binding);
      return binding;
    },
    bindingOf(stored) {
      const binding = Note.read(stored);
      return binding?.wrapper === stored ? binding : undefined;
    },
    newObject: () => ({}),
    dispatchWithoutZones(emitter, { wrapper, given, type }, args) {
      if (given.listener && ['bound onceWrapper', 'wrapper'].includes(given.name)) emitter?.removeListener(type, wrapper);
      return given.apply(emitter, args);
    },
  };
})()`;

/** Makes wrappers that call `dispatch`, and tells what one stands for. */
export class ListenerWrappers {
  private readonly host = evaluateInHostOnce<HostSide>(HOST_SIDE);
  private readonly link = this.host.newObject() as Link;

  constructor(dispatch: Dispatch) {
    this.link.dispatch = dispatch;
    onUninstall(() => (this.link.dispatch = this.host.dispatchWithoutZones));
  }

  /** With `shared`, the wrapper may be one that an emitter holds already. */
  bind(zone: Zone, type: EventName, given: Listener, shared: boolean): Binding {
    const { host, link } = this;
    const token = tokenOf(zone);
    return shared && given.listener === undefined
      ? host.bindShared(link, token, type, given)
      : host.bind(link, token, type, given);
  }

  bindingOf(stored: Listener): Binding | undefined {
    return this.host.bindingOf(stored);
  }

  /** It has none if an earlier sandbox made it. */
  zoneOf(binding: Binding, likely?: Zone): Zone | undefined {
    return binding.token === likely?.token ? likely : zoneOfToken(binding.token);
  }

  /** The listener that `stored` stands for, or `stored` itself if it is no wrapper of ours. */
  unwrap(stored: Listener): Listener {
    return stored.listener === undefined ? stored : (this.bindingOf(stored)?.given ?? stored);
  }
}
