globalThis.__Zone_disable_jest = true;
const { log } = require('./record');

test('__Zone_disable_jest leaves tests unwrapped', () => {
  log(Zone.current.name, Zone.ProxyZoneSpec.isLoaded(), typeof Zone.patchJestObject);
});
