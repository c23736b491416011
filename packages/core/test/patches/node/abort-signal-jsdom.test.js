/** @jest-environment jsdom */
require('./abort-signal-cases')();
