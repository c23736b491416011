import { patchModule } from '../../host/shared';
import { patchToKeepZone } from './callbacks';

const QUERY = /^(lookup|resolve|reverse)/;

export function patchDns(): void {
  patchModule('dns', (dns) => {
    // `dns.setServers` binds the module's functions anew, from the prototype.
    for (const target of [dns, dns.Resolver.prototype]) {
      for (const name of Object.keys(target))
        if (QUERY.test(name)) patchToKeepZone(target, name, `dns.${name}`);
    }
  });
}
