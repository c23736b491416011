const { check, sleep } = require('../fixture');
const { createApp, defineAsyncComponent, h, nextTick, ref, Transition, watch } = require('vue');

function mount(component) {
  const root = document.createElement('div');
  const app = createApp(component);
  app.mount(root);
  return { root, app };
}

exports.dom = true;

exports.work = async () => {
  const shown = ref(false);
  let root, app;
  await new Promise((onAfterEnter) => {
    ({ root, app } = mount(() =>
      h(Transition, { duration: 5, onAfterEnter }, () => shown.value && h('p', 'in')),
    ));
    shown.value = true;
  });
  check(root.textContent, 'in');
  app.unmount();
};

exports.tests = {
  async 'batches changes into one job'() {
    const [count, seen] = [ref(0), []];
    watch(count, (value) => seen.push(value));
    count.value++;
    count.value++;
    await nextTick();
    check(seen, [2]);
  },
  'checks the types of props by their constructors'() {
    const Child = { props: { at: Date, reply: Promise }, render: () => null };
    mount(() => h(Child, { at: new Date(0), reply: (async () => {})() })).app.unmount();
    // This one warns, and names the types.
    mount(() => h(Child, { at: 1, reply: 2 })).app.unmount();
  },
  async 'loads an async component'() {
    const loaded = sleep(5).then(() => () => h('p', 'loaded'));
    const { root } = mount(() => h(defineAsyncComponent({ loader: () => loaded, delay: 1 })));
    await loaded.then(() => sleep(5));
    check(root.textContent, 'loaded');
  },
};
