// All the state of this package. It is evaluated once for each global.
import { install } from './install';

export * from './index';
export * from './entry';

install();
