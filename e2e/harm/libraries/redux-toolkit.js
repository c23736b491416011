const { check, sleep } = require('../fixture');
const {
  configureStore,
  createAsyncThunk,
  createListenerMiddleware,
  SHOULD_AUTOBATCH,
} = require('@reduxjs/toolkit');

const reducer = (types = [], { type }) => (type.startsWith('@@') ? types : [...types, type]);
const shared = configureStore({ reducer: (count = 0) => count + 1 });

exports.dom = true;

exports.work = async () => {
  const before = shared.getState();
  await new Promise((resolve) => {
    const stop = shared.subscribe(() => (stop(), resolve()));
    shared.dispatch({ type: 'batched', meta: { [SHOULD_AUTOBATCH]: true } });
  });
  check(shared.getState() > before, true);
};

exports.tests = {
  async 'runs a thunk and a listener'() {
    const listeners = createListenerMiddleware();
    const store = configureStore({ reducer, middleware: (usual) => usual().prepend(listeners.middleware) });
    const load = createAsyncThunk('load', () => sleep(5));
    await new Promise((resolve) => {
      const effect = async (_, { delay, dispatch }) =>
        resolve(dispatch({ type: (await delay(5)) ?? 'later' }));
      listeners.startListening({ actionCreator: load.fulfilled, effect });
      store.dispatch(load());
    });
    check(store.getState(), ['load/pending', 'load/fulfilled', 'later']);
  },
};
