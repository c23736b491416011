// Under `module: nodenext`, TypeScript has `./retry.js` stand for `./retry.ts`. Jest does not know that.
const SOURCES = { '.js': ['.ts', '.tsx'], '.jsx': ['.tsx'], '.cjs': ['.cts'], '.mjs': ['.mts'] };

module.exports = function resolve(request, options) {
  try {
    return options.defaultResolver(request, options);
  } catch (error) {
    const [, base, extension] = /^(\..*)(\.\w+)$/.exec(request) ?? [];
    for (const source of SOURCES[extension] ?? []) {
      try {
        return options.defaultResolver(base + source, options);
      } catch {
        // The first error names what was asked for.
      }
    }
    throw error;
  }
};
