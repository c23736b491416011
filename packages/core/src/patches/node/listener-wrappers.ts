// An emitter stores a wrapper whose `listener` property is the user's function, as it does for `once`.
import type { HostFunction } from '../../host/patch-table';
import { evaluateInHostOnce, relay } from '../../host/shared';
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
export type Dispatch = (this: unknown, binding: Binding, args: unknown[]) => unknown;

interface HostSide {
  bindingOf(stored: Listener): Binding | undefined;
  newToken(): object;
  bind(dispatch: Dispatch, token: object, type: EventName, given: Listener): Binding;
  bindShared: HostSide['bind'];
  dispatchWithoutZones: HostFunction;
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
  function bind(dispatch, token, type, given) {
    const wrapper = function wrapper(...args) { return dispatch.call(this, binding, args); };
    const binding = { wrapper, given, type, token, earlier: undefined };
    wrapper.listener = given.listener ?? given;
    new Note(wrapper, binding);
    return binding;
  }
  return {
    bind,
    bindShared(dispatch, token, type, given) {
      const latest = Note.read(given);
      let known = latest?.token === token ? latest : undefined;
      let count = 0;
      for (; known !== undefined; known = known.earlier, count++) if (known.type === type) return known;
      const binding = bind(dispatch, token, type, given);
      if (count > 0 && count < TYPES_SHARED) binding.earlier = latest;
      if (latest === undefined) new Note(given, binding);
      else Note.replace(given, binding);
      return binding;
    },
    bindingOf(stored) {
      const binding = Note.read(stored);
      return binding?.wrapper === stored ? binding : undefined;
    },
    newToken: () => ({}),
    dispatchWithoutZones({ wrapper, given, type }, args) {
      if (given.listener && ['bound onceWrapper', 'wrapper'].includes(given.name)) this?.removeListener(type, wrapper);
      return given.apply(this, args);
    },
  };
})()`;

/** Makes wrappers that call `dispatch`, and tells what one stands for. */
export class ListenerWrappers {
  private readonly host = evaluateInHostOnce<HostSide>(HOST_SIDE);
  private readonly zones = new WeakMap<object, Zone>();
  private readonly dispatch: Dispatch;

  constructor(dispatch: Dispatch) {
    this.dispatch = relay(dispatch as HostFunction, this.host.dispatchWithoutZones);
  }

  /** With `shared`, the wrapper may be one that an emitter holds already. */
  bind(zone: Zone, type: EventName, given: Listener, shared: boolean): Binding {
    const { host, dispatch } = this;
    if (zone.token === undefined) this.zones.set((zone.token = host.newToken()), zone);
    return shared && given.listener === undefined
      ? host.bindShared(dispatch, zone.token, type, given)
      : host.bind(dispatch, zone.token, type, given);
  }

  bindingOf(stored: Listener): Binding | undefined {
    return this.host.bindingOf(stored);
  }

  /** It has none if an earlier sandbox made it. */
  zoneOf(binding: Binding): Zone | undefined {
    return this.zones.get(binding.token);
  }

  /** The listener that `stored` stands for, or `stored` itself if it is no wrapper of ours. */
  unwrap(stored: Listener): Listener {
    return stored.listener === undefined ? stored : (this.bindingOf(stored)?.given ?? stored);
  }
}
