/** @jest-environment jsdom */
require('./cases');
