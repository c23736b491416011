import { writeFileSync } from 'node:fs';

const textOf = ({ message, stack }) => `${message}\n${stack ?? ''}`;

export default class {
  onTestRunEnd(modules, unhandled) {
    const tests = {};
    const outside = [...unhandled];
    for (const module of modules) {
      for (const block of [module, ...module.children.allSuites()]) outside.push(...block.errors());
      for (const test of module.children.allTests()) {
        const { state, errors = [] } = test.result();
        tests[test.name] = {
          status: state,
          message: state === 'failed' ? errors.map(textOf).join('\n') : '',
        };
      }
    }
    writeFileSync('report.json', JSON.stringify({ tests, outside: outside.map(textOf) }));
  }
}
