// Code that never uses a clock. Each workload returns a figure that shows that it did all its work.
const { EventEmitter } = require('node:events');
const { Readable, Transform, Writable } = require('node:stream');
const { pipeline } = require('node:stream/promises');

const increment = (value) => value + 1;

module.exports = {
  'A loop of `await`s': {
    result: 200_000,
    async run() {
      let count = 0;
      for (let i = 0; i < 200_000; i++) count = await increment(count);
      return count;
    },
  },

  '`then` chains': {
    result: 200_000,
    async run() {
      let count = 0;
      for (let i = 0; i < 2000; i++) {
        let chain = Promise.resolve(count);
        for (let link = 0; link < 100; link++) chain = chain.then(increment);
        count = await chain;
      }
      return count;
    },
  },

  '`Promise.all`': {
    result: 100_000,
    async run() {
      const ids = Array.from({ length: 20 }, (_, index) => index);
      const load = (id) => (id % 2 ? Promise.resolve(id) : (async () => id)());
      let count = 0;
      for (let i = 0; i < 5000; i++) count += (await Promise.all(ids.map(load))).length;
      return count;
    },
  },

  '`new Date` and `Date.now`': {
    result: 100_000,
    run() {
      let count = 0;
      for (let i = 0; i < 100_000; i++) if (Date.now() - new Date().getTime() < 60_000) count++;
      return count;
    },
  },

  'Short-lived emitters': {
    result: 200_000,
    run() {
      let count = 0;
      for (let i = 0; i < 100_000; i++) {
        const emitter = new EventEmitter();
        const onData = (amount) => (count += amount);
        emitter.on('data', onData);
        emitter.once('end', () => count++);
        emitter.emit('data', 1);
        emitter.emit('end');
        emitter.off('data', onData);
      }
      return count;
    },
  },

  Streams: {
    result: 50_000,
    async run() {
      const chunks = Array.from({ length: 100 }, () => 'x');
      let count = 0;
      for (let i = 0; i < 500; i++) {
        await pipeline(
          Readable.from(chunks),
          new Transform({ transform: (chunk, _, done) => done(null, chunk) }),
          new Writable({ write: (chunk, _, done) => done(null, (count += chunk.length)) }),
        );
      }
      return count;
    },
  },

  "zod's async parsing": {
    result: 10_000,
    async run() {
      const { z } = require('zod');
      const name = z.string().refine(async (text) => text !== 'taken');
      const schema = z.object({ name, age: z.number().int(), friends: z.array(name) });
      let count = 0;
      for (let i = 0; i < 10_000; i++)
        count += (await schema.parseAsync({ name: 'Ada', age: 1, friends: ['Bo', 'Cy'] })).age;
      return count;
    },
  },
};
