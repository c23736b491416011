import { context } from '../../zone/context';
import { invokeTask } from '../../zone/task';
import type { Callback } from '../../zone/types';
import { patchMethod } from '../replace';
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
      // Without the `canvas` package jsdom never calls back, and a task would never end.
      if (isJsdomMethod(toBlob)) return encode(context.zone.wrap(callback, SOURCE));
      return new EncodeTask(this, callback, encode).start();
    };
  });
}
