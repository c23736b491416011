import { nodeHost } from '../node';
import { browserRuntime } from './browser';
import { nodeRuntime } from './node';
import type { Runtime } from './runtime';

/** The runtime that this code is running on. */
export const runtime: Runtime = nodeHost ? nodeRuntime(nodeHost) : browserRuntime();
