const { check, sleep } = require('../fixture');
const { QueryClient, QueryObserver } = require('@tanstack/query-core');

exports.work = async () => {
  const client = new QueryClient();
  let attempts = 0;
  const queryFn = async () => (++attempts < 3 ? Promise.reject(new Error('not yet')) : attempts);
  const data = await client.fetchQuery({ queryKey: ['count'], queryFn, retry: 3, retryDelay: 5 });
  client.clear();
  await sleep(1);
  check(data, 3);
};

exports.tests = {
  async 'tells an observer of each state'() {
    const client = new QueryClient();
    const states = [];
    const observer = new QueryObserver(client, {
      queryKey: ['name'],
      queryFn: () => sleep(5).then(() => 'a'),
    });
    await new Promise((resolve) =>
      observer.subscribe(({ status }) => states.push(status) && status === 'success' && resolve()),
    );
    observer.destroy();
    client.clear();
    check(states, ['pending', 'success']);
  },
};
