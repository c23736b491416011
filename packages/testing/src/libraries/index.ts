import type { Library } from '../scopes/library';
import { ANGULAR } from './angular';
import { HAPPY_DOM } from './dom/happy-dom';
import { IMPORT_TIME_LISTENERS } from './dom/import-time-listeners';
import { JSDOM } from './dom/jsdom';
import { JSDOM_COOKIES } from './dom/jsdom-cookies';
import { JSDOM_ERRORS } from './dom/jsdom-errors';
import { JSDOM_XHR } from './dom/jsdom-xhr';
import { OTHER_WINDOW } from './dom/other-window';
import { PRIVATE_CLOCKS } from './foreign/private-clock';
import { JASMINE_CLOCK } from './jasmine/join';
import { JEST_LEGACY_TIMERS } from './jest-legacy-timers';
import { MOCK_TIMERS } from './node-test/join';
import { OUTER_REALM } from './outer-realm';
import { PROMISE_LIBRARIES } from './promise-libraries';
import { REACT } from './react';
import { SINON } from './sinon/join';
import { SPIES } from './spies';
import { UNDICI } from './undici';

export const LIBRARIES: readonly Library[] = [
  JSDOM,
  JSDOM_XHR,
  JSDOM_COOKIES,
  JSDOM_ERRORS,
  HAPPY_DOM,
  OTHER_WINDOW,
  IMPORT_TIME_LISTENERS,
  REACT,
  PROMISE_LIBRARIES,
  UNDICI,
  JEST_LEGACY_TIMERS,
  SINON,
  SPIES,
  PRIVATE_CLOCKS,
  MOCK_TIMERS,
  JASMINE_CLOCK,
  OUTER_REALM,
  ANGULAR,
];
