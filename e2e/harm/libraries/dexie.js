const { check } = require('../fixture');
// Jest's jsdom has none.
globalThis.structuredClone ??= (value) => JSON.parse(JSON.stringify(value));
const { IDBKeyRange, indexedDB } = require('fake-indexeddb');
const { Dexie, liveQuery } = require('dexie');

Object.assign(Dexie.dependencies, { IDBKeyRange, indexedDB });
const db = new Dexie('harm');
db.version(1).stores({ notes: '++id' });

exports.dom = true;

exports.work = async () => {
  const text = await db.transaction('rw', db.notes, async () => {
    const id = await db.notes.add({ text: 'draft' });
    await db.notes.update(id, { text: 'final' });
    return (await db.notes.get(id)).text;
  });
  check(text, 'final');
};

exports.tests = {
  async 'rolls a transaction back'() {
    const before = await db.notes.count();
    const failing = db.transaction('rw', db.notes, async () => {
      await db.notes.add({});
      throw new Error('undo');
    });
    check([await failing.catch((error) => error.message), (await db.notes.count()) - before], ['undo', 0]);
  },
  async 'keeps a live query up to date'() {
    await db.notes.clear();
    const counts = [];
    await new Promise((resolve) => {
      const subscription = liveQuery(async () => await db.notes.count()).subscribe((count) => {
        if (counts.push(count) === 1) db.notes.add({});
        else resolve(subscription.unsubscribe());
      });
    });
    check(counts, [0, 1]);
  },
};
