import { writeFileSync } from 'node:fs';

const textOf = ({ message, stack }) => `${message}\n${stack ?? ''}`;

export default class {
  /** Vitest reports hooks in batches, which overtake each other. So these are sorted in the end. */
  trace = [];

  note(module, ...event) {
    this.trace.push([module.moduleId.split('/').at(-1), ...event]);
  }

  onHookStart({ name, entity }) {
    this.note(entity.module ?? entity, name, entity.name);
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
          test.annotations?.().map(({ message }) => message),
        ]);
        this.note(module, test.fullName, state, retryCount, repeatCount, extras, ...errors.map(textOf));
        tests[test.name] = {
          status: state,
          message: state === 'failed' ? errors.map(textOf).join('\n') : '',
        };
      }
    }
    const trace = [...this.trace.sort(), unhandled.map(textOf)];
    writeFileSync('report.json', JSON.stringify({ tests, outside: outside.map(textOf), trace }));
  }
}
