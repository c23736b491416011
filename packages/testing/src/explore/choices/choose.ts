import { describeValue } from '../../reports/misuse';
import { Origin } from '../../reports/origin';
import { checkArgument, type Rule } from '../../settings/options';
import { Decider } from './decider';
import { LABEL } from './latency';
import { noteStray } from './strays';

const VALUES: Rule = {
  accepts: (value) => Array.isArray(value) && value.length > 0,
  expected: 'an array with at least one value',
};

/**
 * Stands for an outcome that production does not fix, such as whether a request gets lost. `explore` tries each
 * of `values`, and names the choice by `label` in a failure. Elsewhere it returns the first, so put the usual one there.
 */
export function choose<const T>(label: string, values: readonly T[]): T {
  checkArgument('choose', 'label', label, LABEL);
  checkArgument('choose', 'values', values, VALUES);
  const decider = Decider.current();
  if (!decider && values.length > 1)
    noteStray(() => ({ call: `choose(${describeValue(label)})`, origin: new Origin() }));
  return values[decider?.outcomeOf(label, values) ?? 0]!;
}
