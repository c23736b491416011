import { patchModule } from '../../host/shared';
import { patchAsMacrotask } from './callbacks';

const WITH_CALLBACK = [
  'argon2',
  'checkPrime',
  'decapsulate',
  'diffieHellman',
  'encapsulate',
  'generateKey',
  'generateKeyPair',
  'generatePrime',
  'hkdf',
  'pbkdf2',
  'randomBytes',
  'randomFill',
  'randomInt',
  'scrypt',
  'sign',
  'verify',
];

export function patchCrypto(): void {
  patchModule('crypto', (crypto) => {
    for (const name of WITH_CALLBACK) patchAsMacrotask(crypto, name, `crypto.${name}`);
  });
}
