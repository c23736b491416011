require('./cases')();

test('require gives the function that makes the plug-in', () => {
  const tickzone = require('tickzone/vite');
  expect([tickzone().name, tickzone.default]).toEqual(['tickzone', tickzone]);
});
