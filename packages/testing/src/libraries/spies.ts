import { lookPastFrames } from '../reports/frames';

const SPY =
  /[\\/]node_modules[\\/](?:jest-mock|tinyspy|@vitest[\\/]spy|vitest[\\/].*[\\/]spy\b|sinon[\\/](?:lib|pkg)[\\/]|jasmine-core[\\/])/;

/** A spy on `setTimeout` is not who set the timer. */
export function plugInSpies(): void {
  lookPastFrames((frame) => SPY.test(frame));
}
