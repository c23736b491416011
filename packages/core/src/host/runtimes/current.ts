import { nodeHost } from '../node';
import { browserRuntime } from './browser';
import { bunRuntime } from './bun';
import { denoRuntime } from './deno';
import { nodeRuntime } from './node';
import type { Runtime } from './runtime';

const RUNTIMES = { node: nodeRuntime, bun: bunRuntime, deno: denoRuntime };

/** The runtime that this code is running on. */
export const runtime: Runtime = nodeHost ? RUNTIMES[nodeHost.name](nodeHost) : browserRuntime();
