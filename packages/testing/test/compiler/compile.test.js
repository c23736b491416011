// Each program has to log the same, in the same order against other microtasks, with its `await`s native and compiled.
const { SourceMap } = require('node:module');
const vm = require('node:vm');
const { parse } = require('acorn');
const tickzone = require('tickzone/vite');

function compile(source) {
  const context = {
    parse: (code) => parse(code, { ecmaVersion: 'latest' }),
    environment: { config: { command: 'build' } },
  };
  return tickzone().transform.handler.call(context, source, '/program.js');
}

// `log` belongs to the context, or `then(log)` would go to the queue of this file's.
const PRELUDE = `var logs = [];
  var log = (...values) => void logs.push(JSON.stringify(values));
  (function beat(count) { if (count < 12) Promise.resolve().then(() => (log('beat'), beat(count + 1))); })(0);`;

function logsOf(code) {
  const context = vm.createContext({}, { microtaskMode: 'afterEvaluate' });
  vm.runInContext(`${PRELUDE}(function () {\n${code}\n})();`, context);
  return [...context.logs];
}

const COMPILED = {
  'a bare yield before a line that starts with a bracket': `async function* g() { yield
    [1].forEach((n) => log(n)) }
    const it = g(); it.next().then(() => it.next()).then(log);`,
  'an operand that ends its line': `(async () => { let n = 1, m = await n++
    [n, m].forEach((each) => log(each))
    for (let k = await 0; k < 1; k++) log(k) })()`,
  "'use strict' in the function itself": `(async function () { 'use strict'; log(typeof this); }).call(undefined);
    (async function () { log(typeof this); }).call(1);`,
  'a module with its own Promise, Symbol, Object and Reflect': `class Promise {} class Symbol {} const Object = 0, Reflect = 0;
    async function* g() { yield* [1]; }
    (async () => { for await (const n of g()) log(await n); })();`,
  'this before super()': `class A { constructor(f) { this.own = 1; f().then(log); } }
    new (class extends A { constructor() { super(async () => { await 0; return [this.own, (() => this.own)(), new (class { own = 2; next = this.own; })().next]; }); } })();`,
  'super.name() after super()': `class A { name() { return this.own; } }
    new (class extends A { constructor() { super(); this.own = 3; (async () => log(await super.name()))(); } })();`,
  'thousands of queued calls of next()': `async function* g() { await 0; }
    const it = g(); Promise.all(Array.from({ length: 8000 }, () => it.next())).then(({ length }) => log(length));`,
  'a promise with a then of its own': `const p = Promise.resolve(1); p.then = () => log('wrong');
    (async () => log(await p))();`,
  'a promise whose constructor cannot be read': `const p = Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 'no'; } });
    (async () => { try { await p; } catch (error) { log(error); } })();`,
  'a proxy that an async generator awaits': `const p = new Proxy({}, { getOwnPropertyDescriptor: () => log('wrong') });
    (async function* () { await p; })().next().then(log);`,
  'the steps of yield* and of return()': `async function* inner() { try { yield 1; } finally { log('closed'); } }
    async function* outer() { yield* inner(); }
    const it = outer(); it.next().then(log); it.return(Promise.resolve(2)).then(log); it.next().then(log);`,
  'an iterator whose next is read once': `let count = 0;
    const iterator = { get next() { log('read'); return (...args) => ({ value: args.length, done: ++count > 2 }); }, return: null };
    (async () => { for await (const n of { [Symbol.asyncIterator]: () => iterator }) log(n); })();`,
  'the scopes of for await': `(async () => { const x = [1]; let async;
    try { for await (const x of x); } catch (error) { log(error.name); }
    for await (const y of x) { const y = 2; log(y); }
    for await (async of x) log(async);
    a: b: for await (var z of[3, 4]) if (z === 3) continue a; else break b
    log(z); })();`,
  'eval, which may use this': `(function () { (async () => log(await eval('this.own')))(); }).call({ own: 1 });`,
};

const LEFT_NATIVE = {
  'a variable named yield': `(async function () { var yield = await 1; log(yield); })();`,
  'super.name() before super()': `class A { constructor(f) { f().then(log); } name() { return 1; } }
    new (class extends A { constructor() { super(async () => { await 0; return super.name(); }); } })();`,
};

test.each(Object.entries(COMPILED))('keeps the meaning of %s', (_, source) => {
  const expected = logsOf(source);
  expect(expected.filter((line) => line !== '["beat"]')).not.toEqual([]);
  const { code } = compile(source);
  expect(logsOf(code)).toEqual(expected);
  expect(code.slice(0, code.indexOf('function tickzone'))).not.toMatch(/\bawait\b/);
});

test.each(Object.entries(LEFT_NATIVE))('leaves alone a function with %s', (_, source) => {
  expect(compile(source)).toBeUndefined();
});

test('each word maps back to its place', () => {
  const source = 'const f = async (first) => {\n  for await (const second of await third) fourth();\n};';
  const { code, map } = compile(source);
  const placeIn = (text, word) => {
    const lines = text.slice(0, text.indexOf(word)).split('\n');
    return [lines.length - 1, lines.at(-1).length];
  };
  for (const word of ['first', 'second', 'third', 'fourth']) {
    const { originalLine, originalColumn } = new SourceMap({ ...map }).findEntry(...placeIn(code, word));
    expect([originalLine, originalColumn]).toEqual(placeIn(source, word));
  }
});
