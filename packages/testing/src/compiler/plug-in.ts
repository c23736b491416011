import type { SourceMap } from 'magic-string';
import { ASYNC_WITH_FIXTURES, compileAwait } from './compile';
import type { Node } from './syntax';
import * as helpers from './helpers';

/** As much of Vite's `Plugin` as users need. Naming that type would tie ours to one version of Vite. */
export interface VitePlugin {
  name: string;
}

interface TransformContext {
  parse(code: string, options?: object): Node;
  environment: { config: { command: string; base: string; consumer: string; isBundled?: boolean } };
}

/** Reports leave out the frames of such a path. Without its prefix, Vitest would have Node load it. */
const HELPERS_ID = '\0virtual:/node_modules/tickzone/dist/await.js';
const HELPER_NAMES = [...Object.keys(helpers), ASYNC_WITH_FIXTURES].join(', ');
const HELPERS = [
  ...Object.values(helpers).map(String),
  `function ${ASYNC_WITH_FIXTURES}(...call) { return tickzoneAsync(...call); }`,
].join('\n');

const TOOLS = String.raw`node_modules/(?:vite|vitest|@vitest/[^/\s]+)/`;
const IN_TOOLS = new RegExp(TOOLS);
/** Both of Vite's bundlers put the path of each module in a comment. */
const BUNDLES_TOOLS = new RegExp(String.raw`^//(?:#region)? \S*${TOOLS}`, 'm');

/** Vitest's own code counts its stack frames, and workers have no zones. */
function isLeftAlone(source: string, id: string): boolean {
  if (id === HELPERS_ID || IN_TOOLS.test(id) || /[?&]worker_file\b/.test(id)) return true;
  return id.includes('/deps/') && BUNDLES_TOOLS.test(source);
}

function transform(
  this: TransformContext,
  source: string,
  id: string,
): { code: string; map: SourceMap } | undefined {
  if (!/\basync\b/.test(source) || isLeftAlone(source, id)) return undefined;
  let program: Node;
  try {
    program = this.parse(source, { allowReturnOutsideFunction: true });
  } catch {
    // It is no JavaScript, or Vite has a better message.
    return undefined;
  }
  const { command, base, consumer, isBundled } = this.environment.config;
  // A bundler may meet CommonJS, which can import nothing. A server has turned ids into addresses by now.
  const inlines = command === 'build' || isBundled;
  const address = `${consumer === 'client' ? base : '/'}@id/${HELPERS_ID.replace('\0', '__x00__')}`;
  const output = compileAwait(
    source,
    program,
    inlines ? '' : `import { ${HELPER_NAMES} } from '${address}';`,
  );
  if (!output) return undefined;
  // The helpers come from no line of the source, so the map is made without them.
  const map = output.generateMap({ source: id, includeContent: true, hires: 'boundary' });
  return { code: inlines ? `${output}\n${HELPERS}\n` : String(output), map };
}

export function makePlugIn(): VitePlugin {
  const plugIn = {
    name: 'tickzone',
    enforce: 'post',
    // Bundled with other dependencies, our frames could be told from theirs only by position.
    config: () => ({ optimizeDeps: { exclude: ['tickzone'] } }),
    resolveId: (id: string) => (id === HELPERS_ID ? id : undefined),
    load: (id: string) => (id === HELPERS_ID ? `${HELPERS}\nexport { ${HELPER_NAMES} };\n` : undefined),
    // Last of all, since Vitest adds `await`s as it hoists `vi.mock`, and would move our import below them.
    transform: { order: 'post', handler: transform },
  };
  return plugIn;
}
