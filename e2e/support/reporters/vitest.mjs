import { writeFileSync } from 'node:fs';

const textOf = ({ message, stack }) => `${message}\n${stack ?? ''}`;

export default class {
  /** By file. */
  traces = {};

  note(module, ...event) {
    (this.traces[module.moduleId] ??= []).push(event);
  }

  onHookStart({ name, entity }) {
    if (!entity.options?.concurrent) this.note(entity.module ?? entity, name, entity.name);
  }

  onTestRunEnd(modules, unhandled) {
    const tests = {};
    const outside = [...unhandled];
    for (const module of modules) {
      for (const block of [module, ...module.children.allSuites()]) {
        outside.push(...block.errors());
        this.note(module, block.name, block.state(), ...block.errors().map(textOf));
      }
      for (const test of module.children.allTests()) {
        const { state, errors = [] } = test.result();
        const { retryCount, repeatCount } = test.diagnostic() ?? {};
        const extras = JSON.stringify([
          test.result().note,
          test.meta(),
          test.annotations().map(({ message }) => message),
        ]);
        this.note(module, test.fullName, state, retryCount, repeatCount, extras, ...errors.map(textOf));
        tests[test.name] = {
          status: state,
          message: state === 'failed' ? errors.map(textOf).join('\n') : '',
        };
      }
    }
    const trace = [
      ...Object.keys(this.traces)
        .sort()
        .flatMap((file) => this.traces[file]),
      unhandled.map(textOf),
    ];
    writeFileSync('report.json', JSON.stringify({ tests, outside: outside.map(textOf), trace }));
  }
}
