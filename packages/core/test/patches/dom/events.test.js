const { runInWindow } = require('./support');

/** Programs get `log` and the page's `button`, which is inside a `div`. */
const withButton = (program) => `(log) => (${program})(log, document.querySelector('button'))`;

describe('in the root zone a page behaves as it does unpatched', () => {
  test.each(
    Object.entries({
      'phases, order and receivers': (log, button) => {
        for (const target of [button, button.parentNode, document, window]) {
          for (const options of [false, true, { capture: 1 }, undefined]) {
            target.addEventListener(
              'click',
              function (event) {
                log(this === target, target.nodeName, event.eventPhase, arguments.length);
              },
              options,
            );
          }
        }
        button.click();
      },
      'duplicates, and removal by capture': (log, button) => {
        const listener = (event) => log(event.eventPhase);
        for (const options of [true, { capture: true, once: true }, false, {}]) {
          document.addEventListener('click', listener, options);
        }
        for (const options of [undefined, { passive: true }, true]) {
          button.click();
          document.removeEventListener('click', listener, options);
        }
        button.click();
      },
      'once, with a listener that dispatches again and adds itself again': (log, button) => {
        let runs = 0;
        const listener = () => {
          log('run', ++runs);
          button.dispatchEvent(new Event('ping'));
          if (runs < 3) button.addEventListener('ping', listener, { once: true });
        };
        button.addEventListener('ping', listener, { once: true });
        for (let i = 0; i < 5; i++) button.dispatchEvent(new Event('ping'));
      },
      'passive beside active listeners': (log, button) => {
        const prevent = () => (event) => (event.preventDefault(), log(event.defaultPrevented));
        button.addEventListener('click', prevent(), { passive: true });
        button.addEventListener('click', prevent());
        button.click();
      },
      'signals, before and after they abort': (log, button) => {
        const controller = new AbortController();
        const { signal } = controller;
        const listener = () => log('heard');
        signal.addEventListener('abort', () => (button.click(), button.addEventListener('click', listener)));
        button.addEventListener('click', listener, { signal });
        signal.addEventListener('abort', () => log('aborted'));
        button.click();
        controller.abort();
        button.addEventListener('click', () => log('too late'), { signal });
        button.click();
      },
      'handleEvent, looked up at each dispatch': (log, button) => {
        const listener = {};
        button.addEventListener('click', listener);
        for (const name of ['first', 'second']) {
          listener.handleEvent = function () {
            log(name, this === listener);
          };
          button.click();
        }
        button.removeEventListener('click', listener);
        button.click();
      },
      'changes during a dispatch': (log, button) => {
        const removed = () => log('removed');
        button.addEventListener('click', () => {
          button.removeEventListener('click', removed);
          button.addEventListener('click', () => log('added'));
        });
        button.addEventListener('click', removed);
        button.addEventListener('click', (event) => (log('stops'), event.stopImmediatePropagation()));
        button.addEventListener('click', () => log('stopped'));
        button.click();
      },
      'errors from listeners': (log, button) => {
        const error = new Error('thrown');
        window.onerror = (message, _file, _line, _column, thrown) => (log(message, thrown === error), true);
        addEventListener('error', (event) => log(event.defaultPrevented));
        button.addEventListener('click', () => {
          throw error;
        });
        button.addEventListener('click', () => log('next listener'));
        button.click();
      },
      'bad arguments': (log, button) => {
        const calls = [
          [],
          ['a'],
          ['a', null],
          ['a', 'text'],
          [Symbol(), log],
          ['a', log, { signal: {} }],
          ['a', log, { signal: null }],
        ];
        for (const method of [button.addEventListener, button.removeEventListener]) {
          for (const receiver of [button, {}, 1, Object.create(null)]) {
            for (const args of [...calls, ['b', log]]) {
              try {
                log(method.apply(receiver, args));
              } catch (error) {
                log(error);
              }
            }
          }
        }
        button.dispatchEvent(new Event('a'));
      },
      'on… handlers: place in the order, return values and values that are not functions': (log, button) => {
        const click = () => log(button.dispatchEvent(new Event('click', { cancelable: true })));
        button.onclick = () => log('replaced');
        button.addEventListener('click', () => log('listener'));
        button.onclick = function named() {
          log('handler', this === button);
          return false;
        };
        log(button.onclick.name);
        click();
        for (const value of ['text', {}, undefined, () => log('last')]) {
          button.onclick = value;
          log(button.onclick);
          click();
        }
      },
      'inline handlers, and those that the body shares with the window': (log, button) => {
        window.log = log;
        document.body.onhashchange = function shared() {};
        log(window.onhashchange.name);
        window.onresize = function other() {};
        log(document.body.onresize.name);
        button.setAttribute('onclick', 'log("inline")');
        button.click();
        button.onclick = () => log('assigned');
        button.click();
        button.removeAttribute('onclick');
        log(button.onclick);
      },
      'names, lengths and classes': (log) => {
        const { addEventListener, removeEventListener } = EventTarget.prototype;
        const { open, send, abort } = XMLHttpRequest.prototype;
        const others = [MutationObserver, customElements.define, HTMLCanvasElement.prototype.toBlob];
        for (const fn of [addEventListener, removeEventListener, open, send, abort, ...others])
          log(fn.name, fn.length);
        class Sub extends MutationObserver {}
        log(new Sub(log) instanceof Sub, new MutationObserver(log).constructor === MutationObserver);
        log(Object.keys(EventTarget.prototype));
        for (const misuse of [
          () => new MutationObserver(),
          () => MutationObserver(log),
          () => customElements.define('a'),
        ]) {
          try {
            misuse();
          } catch (error) {
            log(error);
          }
        }
      },
    }),
  )('%s', async (_, program) => {
    const expected = await runInWindow('none', withButton(program));
    expect(expected).not.toEqual([]);
    expect(await runInWindow('tickzone', withButton(program))).toEqual(expected);
  });
});

/** The program also gets a `zone` that logs what happens to its event tasks, and swallows errors. */
const withZone = (program) => `(log) => {
  const note = (hook, task) => task.type === 'eventTask' && log(hook, task.source, task.state, task.runCount);
  const zone = Zone.root.fork({
    name: 'mine',
    onScheduleTask: (d, _, target, task) => (note('schedule', task), d.scheduleTask(target, task)),
    onInvokeTask(d, _, target, task, receiver, args) {
      note('invoke', task);
      if (task.type === 'eventTask') log(task.eventName, task.target === receiver, Array.isArray(args), args);
      return d.invokeTask(target, task, receiver, args);
    },
    onCancelTask: (d, _, target, task) => (note('cancel', task), d.cancelTask(target, task)),
    onHasTask: (d, _, target, state) => log(JSON.stringify(state)),
    onHandleError: (d, _, target, error) => (log('error', error.message), false),
  });
  (${program})(log, document.querySelector('button'), zone);
}`;

describe('zones see the same as under zone.js', () => {
  test.each(
    Object.entries({
      'adding, dispatching and removing': (log, button, zone) => {
        const listener = () => log(Zone.current.name, Zone.currentTask.source);
        for (const target of [button, document, window, button]) {
          zone.run(() => target.addEventListener('click', listener));
        }
        button.click();
        for (const target of [button, document, window]) target.removeEventListener('click', listener);
        button.click();
      },
      'once and signal': (log, button, zone) => {
        const controller = new AbortController();
        zone.run(() => button.addEventListener('click', () => log('once'), { once: true }));
        button.click();
        button.click();
        zone.run(() => button.addEventListener('click', { handleEvent: () => log('object') }, controller));
        button.click();
      },
      'a listener that removes itself, and one that throws': (log, button, zone) => {
        const listener = () => button.removeEventListener('click', listener);
        zone.run(() => {
          button.addEventListener('click', () => {
            throw new Error('thrown');
          });
          button.addEventListener('click', listener);
        });
        button.click();
        button.click();
      },
      'on… handlers': (log, button, zone) => {
        zone.run(() => (button.onclick = () => log('first')));
        zone.run(() => (button.onclick = () => log(Zone.current.name)));
        button.click();
        button.onclick = null;
      },
      "a root listener's zone when another zone dispatches": (log, button, zone) => {
        button.addEventListener('click', () => log(Zone.current.name, Zone.currentTask.type));
        button.onclick = () => log(Zone.current.name, Zone.currentTask.type);
        zone.run(() => button.click());
      },
      'the drain after each outermost listener': (log, button, zone) => {
        const queue = (name) => Promise.resolve().then(() => log('microtask', name));
        queue('before');
        button.addEventListener('focus', () => (queue('nested'), log('nested')));
        button.addEventListener('click', () => (queue('root'), button.focus(), log('root')));
        zone.run(() => button.addEventListener('click', () => (queue('mine'), log('mine'))));
        document.addEventListener('click', () => log('bubbled'));
        button.click();
        log('returned');
      },
      'eventListeners and removeAllListeners': (log, button, zone) => {
        const names = (type) => log(button.eventListeners(type).map((listener) => listener.name));
        zone.run(() => {
          button.addEventListener('click', function a() {});
          button.addEventListener('click', function b() {}, true);
          button.addEventListener('keyup', function c() {});
        });
        names('click');
        names('other');
        names();
        button.removeAllListeners('click');
        names();
        button.removeAllListeners();
        names();
      },
      'the unpatched methods': (log, button, zone) => {
        const listener = () => log(Zone.current.name, Zone.currentTask);
        zone.run(() => button[Zone.__symbol__('addEventListener')]('click', listener));
        button.click();
        button.removeEventListener('click', listener);
        button.click();
      },
      'a task that a hook moves to another zone': (log, button, zone) => {
        const mover = Zone.root.fork({
          name: 'mover',
          onScheduleTask: (_delegate, _current, _target, task) => (
            task.cancelScheduleRequest(),
            zone.scheduleTask(task)
          ),
        });
        const listener = () => log(Zone.current.name);
        mover.run(() => button.addEventListener('click', listener));
        button.click();
        button.removeEventListener('click', listener);
      },
      'a task that a hook takes over': (log, button, zone) => {
        const keeper = zone.fork({
          name: 'keeper',
          onScheduleTask: (_delegate, _current, _target, task) => (log('kept'), task),
          onCancelTask: (_delegate, _current, _target, task) => log('dropped', task.source),
        });
        const listener = () => log('heard');
        keeper.run(() => [1, 2].forEach(() => button.addEventListener('click', listener)));
        button.click();
        button.removeEventListener('click', listener);
      },
      'lifecycle callbacks of an element that a zone defined': (log, button, zone) => {
        class Element extends HTMLElement {
          connectedCallback() {
            log(Zone.current.name, this.localName);
          }
        }
        zone.run(() => customElements.define('my-element', Element));
        button.append(new Element());
      },
    }),
  )('for %s', async (_, program) => {
    const expected = await runInWindow('zone.js', withZone(program));
    expect(expected).not.toEqual([]);
    expect(await runInWindow('tickzone', withZone(program))).toEqual(expected);
  });
});

describe('flags', () => {
  const program = withButton((log, button) => {
    const note = (name) => (event) => (
      event.preventDefault(),
      log(name, Zone.current.name, event.defaultPrevented)
    );
    Zone.root.fork({ name: 'mine' }).run(() => {
      button.addEventListener('click', note('listener'));
      button.onclick = note('handler');
    });
    button.click();
  });

  test.each([
    [{}, ['listener mine true', 'handler mine true']],
    [{ __Zone_disable_EventTarget: true }, ['listener <root> true', 'handler mine true']],
    [{ __Zone_disable_on_property: true }, ['listener mine true', 'handler <root> true']],
    [{ __zone_symbol__UNPATCHED_EVENTS: ['click'] }, ['listener <root> true', 'handler <root> true']],
    [{ __zone_symbol__PASSIVE_EVENTS: ['click'] }, ['listener mine false', 'handler mine true']],
  ])('%j gives %j', async (flags, expected) => {
    expect(await runInWindow('tickzone', program, { flags })).toEqual(expected);
  });
});

test("the host's refusal of a listener reaches the caller alone and leaves no task", async () => {
  const program = (log, button, zone) => {
    try {
      zone.run(() => button.addEventListener('click', log, { signal: {} }));
    } catch (error) {
      log('threw', error.name, button.eventListeners().length);
    }
  };
  const lines = await runInWindow('tickzone', withZone(program));
  expect(lines.filter((line) => line.startsWith('error'))).toEqual([]);
  expect(lines.slice(-2)).toEqual([expect.stringContaining('"eventTask":false'), 'threw TypeError 0']);
});

test('an element that was defined in the root zone follows the zone that changes the DOM', async () => {
  const program = (log, button, zone) => {
    class Element extends HTMLElement {
      connectedCallback() {
        log(Zone.current.name);
      }
    }
    customElements.define('my-element', Element);
    zone.run(() => button.append(new Element()));
  };
  expect(await runInWindow('tickzone', withZone(program))).toEqual(['mine']);
});

test('__Zone_ignore_on_properties leaves the listed properties of its target alone', async () => {
  const options = {
    prepare: `__Zone_ignore_on_properties = [{ target: HTMLElement.prototype, ignoreProperties: ['click'] }]`,
  };
  const program = (log, button) => {
    Zone.root
      .fork({ name: 'mine' })
      .run(() => (button.onclick = document.onclick = () => log(Zone.current.name)));
    button.click();
  };
  expect(await runInWindow('tickzone', withButton(program), options)).toEqual(['<root>', 'mine']);
});
