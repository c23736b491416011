// Seeded random programs, as source text, so that the bare engine and Tickzone run the very same code.

function randomSource(seed) {
  let state = (seed * 2654435761) >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** The body of a function of `log` and `setTimeout`. Without `native`, it has no `await` and no `nextTick`. */
function randomProgram(seed, { native }) {
  const random = randomSource(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (choices) => choices[below(choices.length)]();
  const some = (most, make, separator) => Array.from({ length: 1 + below(most) }, make).join(separator);
  let labels = 0;
  const log = (value) => `log(${++labels}${value ? `, ${value}` : ''});`;
  const delay = () => below(4) * 10;
  const shared = () => `shared[${below(3)}]`;

  const value = (depth) =>
    pick([
      () => String(++labels),
      () => String(++labels),
      () => promise(depth - 1),
      () => `({ then(resolve) { ${log()} resolve(${depth > 0 ? value(depth - 1) : ++labels}); } })`,
      () => `({ then(resolve, reject) { setTimeout(() => reject(${++labels}), ${delay()}); } })`,
    ]);
  const ending = (depth) => (random() < 0.2 ? `throw ${++labels};` : `return ${value(depth)};`);
  const handler = (depth) => `(v) => { ${log('v')} ${statements(depth - 1)} ${ending(depth - 1)} }`;
  const list = (depth) => `[${some(3, () => value(depth - 1), ', ')}]`;
  const awaits = (depth) =>
    some(3, () => `${log(`await ${value(depth - 1)}`)} ${statements(depth - 2)}`, ' ');

  function promise(depth) {
    const leaves = [
      () => `Promise.resolve(${++labels})`,
      () => `Promise.resolve(${++labels})`,
      () => `Promise.reject(${++labels})`,
      () => `Sub.resolve(${++labels})`,
      () => `new Promise((resolve) => setTimeout(resolve, ${delay()}, ${++labels}))`,
      () => `${shared()}.promise`,
    ];
    if (depth <= 0) return pick(leaves);
    return pick([
      () => pick(leaves),
      () => `${promise(depth - 1)}.then(${handler(depth)})`,
      () => `${promise(depth - 1)}.then(${handler(depth)}, ${handler(depth)})`,
      () => `${promise(depth - 1)}.catch(${handler(depth)})`,
      () => `${promise(depth - 1)}.finally(${handler(depth)})`,
      () => `Promise.${['all', 'race', 'any', 'allSettled'][below(4)]}(${list(depth)})`,
      () => `Promise.resolve(${value(depth)})`,
      () => `new ${random() < 0.7 ? 'Promise' : 'Sub'}((resolve) => resolve(${value(depth)}))`,
      ...(native
        ? [
            () => `(async () => { ${awaits(depth)} ${ending(depth)} })()`,
            () =>
              `(async () => { try { ${awaits(depth)} } catch (e) { ${log('e')} } finally { ${log()} } })()`,
            () => `(async () => ${value(depth)})()`,
            () =>
              `(async () => { for await (const v of (async function* () { yield ${value(depth - 1)}; ` +
              `${log()} yield* ${list(depth)}; })()) { ${log('v')} } })()`,
          ]
        : []),
    ]);
  }

  function statement(depth) {
    const callback = () => `() => { ${log()} ${statements(depth - 1)} }`;
    return pick([
      () => `${promise(depth)}.then((v) => { ${log('v')} }, (e) => { ${log('e')} });`,
      () => `${promise(depth)}.then((v) => { ${log('v')} }, (e) => { ${log('e')} });`,
      () => `setTimeout(${callback()}, ${delay()});`,
      () => `queueMicrotask(${callback()});`,
      () => `${shared()}.resolve(${++labels});`,
      ...(native ? [() => `process.nextTick(${callback()});`] : []),
    ]);
  }

  function statements(depth) {
    return depth <= 0 ? '' : some(2, () => statement(depth), ' ');
  }

  return `
    class Sub extends Promise {}
    const shared = [0, 1, 2].map(() => {
      if (Promise.withResolvers) return Promise.withResolvers();
      let resolve;
      return { promise: new Promise((r) => (resolve = r)), resolve };
    });
    ${some(6, () => statement(4), '\n')}
    ${statement(2)}`;
}

/** Compiles the program, and returns it with the log that it will write. */
function compile(source) {
  const entries = [];
  const log = (label, value) =>
    entries.push(`${label}:${value?.name === 'AggregateError' ? value.errors : JSON.stringify(value)}`);
  const program = new Function('log', 'setTimeout', source);
  return { entries, start: (setTimeout) => program(log, setTimeout) };
}

module.exports = { compile, randomProgram };
