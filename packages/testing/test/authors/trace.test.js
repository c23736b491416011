const { parseFrame } = require('../../src/authors/trace');

test.each([
  ['at Cache.expire (/app/cache.js:4:9)', 'expire', '/app/cache.js'],
  ['at /app/my files (old)/a.js:4:9', '', '/app/my files (old)/a.js'],
  ['at async load (C:\\app\\a.js:1:2)', 'load', 'C:/app/a.js'],
  ['at Object.get [as value] (http://localhost/a.js?v=3:1:2)', 'get', 'http://localhost/a.js'],
  ['at Object.<anonymous> (file:///my%20app/a.mjs:1:2)', '', '/my app/a.mjs'],
  ['at new Promise (<anonymous>)', 'Promise', ''],
  ['poll@http://localhost/a.js:10:3', 'poll', 'http://localhost/a.js'],
])('reads %s', (frame, name, file) => {
  expect(parseFrame(frame)).toMatchObject({ name, file });
});
