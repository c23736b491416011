const { check } = require('../fixture');
const { h, render } = require('preact');
const { useEffect, useState } = require('preact/hooks');

exports.dom = true;

exports.work = async () => {
  const root = document.createElement('div');
  await new Promise((resolve) => {
    function Counter() {
      const [count, setCount] = useState(0);
      useEffect(() => void (count < 2 ? setCount(count + 1) : resolve()), [count]);
      return h('p', null, count);
    }
    render(h(Counter), root);
  });
  check(root.textContent, '2');
  render(null, root);
};

exports.tests = {
  async 'renders a click in a microtask'() {
    const root = document.createElement('div');
    function Button() {
      const [label, setLabel] = useState('before');
      return h('button', { onClick: () => setLabel('after') }, label);
    }
    render(h(Button), root);
    root.firstChild.click();
    const atOnce = root.textContent;
    await null;
    check([atOnce, root.textContent], ['before', 'after']);
  },
};
