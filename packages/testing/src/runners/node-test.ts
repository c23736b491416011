import { abortSign, type Runner } from '../test/runner';

const isFrame = (frame: string): boolean => frame.includes('node:internal/test_runner');

export const nodeTest: Runner = {
  isFrame,
  callsTests: isFrame,
  passesDone: () => true,
  timeoutSign: ({ args: [context] }) => abortSign(context),
};
