import { replaceProperty, replaceValue, type HostFunction } from '../../host/patch-table';
import { evaluateInHostOnce, patchModule, relay } from '../../host/shared';
import { bindingConstructor } from '../dom/observers';

/** Node calls all observers from one immediate, whichever zone made them. */
export function patchPerformanceObserver(): void {
  patchModule('perf_hooks', (module) => {
    const original = module.PerformanceObserver;
    // In Node's realm, because whoever imports the class may keep it longer than a sandbox lives.
    const construct = relay(
      bindingConstructor('PerformanceObserver') as HostFunction,
      evaluateInHostOnce('Reflect.construct'),
    );
    const patched = evaluateInHostOnce<(target: object, construct: HostFunction) => object>(
      '(target, construct) => new Proxy(target, { construct })',
    )(original, construct);
    if ((globalThis.PerformanceObserver as unknown) === original)
      replaceValue(globalThis, 'PerformanceObserver', patched);
    replaceValue(module, 'PerformanceObserver', patched);
    replaceProperty(original.prototype, 'constructor', { value: patched, writable: true });
  });
}
