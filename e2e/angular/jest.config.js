const { createCjsPreset } = require('jest-preset-angular/presets');

// With ZONE=zone.js the project runs on zone.js, less the specs that need native `await` to keep its zone.
const onZoneJs = process.env.ZONE === 'zone.js';

module.exports = {
  ...createCjsPreset(),
  setupFilesAfterEnv: ['<rootDir>/setup-jest.ts'],
  // The workspace keeps jest-preset-angular outside this folder, from where it would not find the package.
  modulePaths: ['<rootDir>/node_modules'],
  testMatch: [`<rootDir>/src/${onZoneJs ? 'shared' : '*'}/*.spec.ts`],
  moduleNameMapper: onZoneJs ? {} : { '^zone\\.js(/.*)?$': 'tickzone/compat' },
};
