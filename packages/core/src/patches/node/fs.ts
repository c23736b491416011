import { patchModule } from '../../host/shared';
import { patchAsMacrotask, patchOptionsToKeepZone, patchToKeepZone } from './callbacks';

export function patchFs(): void {
  patchModule('fs', (fs) => {
    // Each function that takes a callback has a synchronous twin.
    for (const twin of Object.keys(fs)) {
      if (!twin.endsWith('Sync')) continue;
      const name = twin.slice(0, -'Sync'.length);
      patchAsMacrotask(fs, name, `fs.${name}`);
    }
    // A task starts its work in the root zone, and these call the user's code in the middle of it.
    patchOptionsToKeepZone(fs, 'cp', ['filter']);
    patchOptionsToKeepZone(fs, 'glob', ['exclude']);
    patchAsMacrotask(fs.realpath, 'native', 'fs.realpath.native');
    for (const name of ['read', 'close']) patchToKeepZone(fs.Dir.prototype, name, `Dir.${name}`);
  });
}
