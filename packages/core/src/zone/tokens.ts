// Node's own objects, such as a pooled socket, may outlive a Jest test file. One that held a zone would keep that
// file's whole sandbox in memory, so it holds a token instead: an empty object of Node's realm.
import { nodeHost } from '../host/node';
import { evaluateInHostOnce } from '../host/shared';
import type { Zone } from './zone';

const zones = new WeakMap<object, Zone>();
const newObject = nodeHost?.sandboxed ? evaluateInHostOnce<() => object>('() => ({})') : undefined;

/** Outside a sandbox, a zone is its own token. */
export function tokenOf(zone: Zone): object {
  if (zone.token !== undefined) return zone.token;
  if (!newObject) return (zone.token = zone);
  zones.set((zone.token = newObject()), zone);
  return zone.token;
}

/** A token from an earlier sandbox has no zone. */
export function zoneOfToken(token: object): Zone | undefined {
  return newObject ? zones.get(token) : (token as Zone);
}
