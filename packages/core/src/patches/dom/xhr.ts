import { originalOf, patchMethod, type HostFunction } from '../../host/patch-table';
import { context, inRootZone } from '../../zone/context';
import { invokeTask } from '../../zone/task';
import { HostTask } from './host-task';
import { withoutListenerTasks } from './listener-task';

type RequestMethods = Record<'send' | 'abort' | 'addEventListener' | 'removeEventListener', HostFunction>;

const OPENED = 1;
const DONE = 4;

/** The arguments of each request's last `open`. */
const openedWith = new WeakMap<object, unknown[] | undefined>();
const inFlight = new WeakMap<object, RequestTask>();

/** Lasts from `send` until the listeners for the outcome have run. It has no work of its own. */
class RequestTask extends HostTask {
  private left = false;

  constructor(
    private readonly host: RequestMethods,
    private readonly request: XMLHttpRequest,
    url: string,
    args: unknown[],
  ) {
    super('macroTask', 'XMLHttpRequest.send', () => {}, {
      target: request,
      url,
      isPeriodic: false,
      args,
      aborted: false,
    });
  }

  // A listener may have reopened the request, and then the `loadend` that follows is the last one's.
  private readonly onLoadEnd = (): void => {
    if (this.request.readyState !== OPENED) this.leave();
  };

  /** Ends the task and leaves the request as it is. */
  leave(finished = this.request.readyState === DONE): void {
    this.detach();
    this.left = true;
    if (this.state !== 'scheduled') return;
    if (finished) invokeTask(this, this.request, []);
    else this.cancel();
  }

  override start(): void {
    super.start();
    // A `loadstart` listener can end the request before `send` returns.
    if (this.left) this.leave();
  }

  override ended(): void {
    this.detach();
  }

  protected override register(): void {
    inFlight.set(this.request, this);
  }

  protected beginOnHost(): void {
    this.listen(this.host.addEventListener);
    try {
      this.host.send.apply(this.request, this.data!.args);
    } catch (error) {
      this.detach();
      throw error;
    }
  }

  protected stopOnHost(): void {
    this.data!.aborted = true;
    if (inFlight.get(this.request) !== this) return;
    this.detach();
    this.host.abort.call(this.request);
  }

  private detach(): void {
    if (inFlight.get(this.request) === this) inFlight.delete(this.request);
    this.listen(this.host.removeEventListener);
  }

  private listen(method: HostFunction): void {
    withoutListenerTasks(() => method.call(this.request, 'loadend', this.onLoadEnd, true));
  }
}

/** The URL that `send` would start to load in the background, if it would. */
function urlAwaitingSend(request: XMLHttpRequest): string | undefined {
  const args = openedWith.get(request);
  if (!args || request.readyState !== OPENED || inFlight.has(request)) return undefined;
  return args.length < 3 || args[2] ? String(args[1]) : undefined;
}

/** Makes each asynchronous request a macrotask of the zone that sends it. */
export function patchXhr(): void {
  const Request = globalThis.XMLHttpRequest as typeof XMLHttpRequest | undefined;
  const prototype = Request?.prototype as RequestMethods | undefined;
  if (!Request || !prototype?.addEventListener) return;
  const host: RequestMethods = {
    send: originalOf(prototype, 'send'),
    abort: originalOf(prototype, 'abort'),
    addEventListener: prototype.addEventListener,
    removeEventListener: prototype.removeEventListener,
  };

  patchMethod(prototype, 'open', (open) => {
    return function (this: unknown, ...args) {
      if (!(this instanceof Request)) return open.apply(this, args);
      // Opening drops a request in flight without an event. Its listeners may send the next one at once.
      const dropped = inFlight.get(this);
      const finished = this.readyState === DONE;
      const previous = openedWith.get(this);
      openedWith.set(this, args);
      inFlight.delete(this);
      try {
        open.apply(this, args);
      } catch (error) {
        openedWith.set(this, previous);
        if (dropped) inFlight.set(this, dropped);
        throw error;
      }
      return dropped?.leave(finished);
    };
  });
  patchMethod(prototype, 'send', (send) => {
    return function (this: unknown, ...args) {
      const request = this as XMLHttpRequest;
      const url = context.zone === context.root ? undefined : urlAwaitingSend(request);
      if (url === undefined) return inRootZone(() => send.apply(request, args));
      return new RequestTask(host, request, url, args).start();
    };
  });
  patchMethod(prototype, 'abort', (abort) => {
    return function (this: unknown, ...args) {
      const request = this as XMLHttpRequest;
      const task = inFlight.get(request);
      if (task?.state === 'scheduled' && request.readyState !== DONE) return task.cancel();
      task?.leave();
      return inRootZone(() => abort.apply(request, args));
    };
  });
}
