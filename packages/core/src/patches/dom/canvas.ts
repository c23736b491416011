import { patchMethod } from '../../host/patch-table';
import { context } from '../../zone/context';
import { invokeTask } from '../../zone/task';
import type { Callback } from '../../zone/types';
import { prototypeOf } from './globals';
import { HostTask } from './host-task';
import { isJsdomMethod } from './jsdom';

const SOURCE = 'HTMLCanvasElement.toBlob';

class EncodeTask extends HostTask {
  constructor(
    canvas: unknown,
    callback: Callback,
    private readonly encode: (done: Callback) => void,
  ) {
    super('macroTask', SOURCE, callback, { target: canvas });
  }

  protected beginOnHost(): void {
    this.encode((blob: Blob | null) => invokeTask(this, undefined, [blob]));
  }

  // Encoding cannot be stopped. A cancelled task drops the blob.
  protected stopOnHost(): void {}
}

/** Makes `canvas.toBlob` a macrotask of the calling zone. */
export function patchCanvas(): void {
  patchMethod(prototypeOf('HTMLCanvasElement') ?? {}, 'toBlob', (toBlob) => {
    return function (this: unknown, ...args) {
      const [callback, ...rest] = args;
      if (context.zone === context.root || typeof callback !== 'function') return toBlob.apply(this, args);
      const encode = (done: Callback): void => void toBlob.call(this, done, ...rest);
      if (!isJsdomMethod(toBlob)) return new EncodeTask(this, callback, encode).start();
      // Without the `canvas` package jsdom never calls back, so the task lasts only if a spec takes it over.
      const { zone } = context;
      let reachedHost = false;
      const task = new EncodeTask(this, callback, () => (reachedHost = true));
      task.start();
      if (!reachedHost) return undefined;
      task.cancel();
      return encode(zone.wrap(callback, SOURCE));
    };
  });
}
