// The floors of docs/architecture.md, top first. A folder may import those below it, and those to its right.
const FLOORS = {
  testing: [
    ['entries'],
    ['cli', 'hunt', 'survey', 'zone-js', 'libraries', 'runners', 'runtimes', 'compiler'],
    ['explore', 'api'],
    ['driver'],
    ['scopes'],
    ['specs'],
    ['io', 'time'],
    ['clock'],
    ['verdict', 'errors'],
    ['settings', 'reports'],
    ['authors'],
    ['base'],
  ],
  core: [['specs', 'patches'], ['microtasks'], ['zone'], ['host']],
};

function floorRules(name, folders) {
  const root = `^packages/${name}/src/`;
  const upward = folders.map((folder, index) => ({
    name: `${name}-${folder}-imports-downward`,
    from: { path: `${root}${folder}/` },
    // The files at a package's top put its floors together, for the entries.
    to: {
      path: root,
      pathNot: `${root}(?:(?:${folders.slice(index).join('|')})/${folder === 'entries' ? '|runtime' : ''})`,
    },
  }));
  const unlisted = {
    name: `${name}-folder-has-a-floor`,
    from: { path: `${root}[^/]+/`, pathNot: `${root}(?:${folders.join('|')})/` },
    to: {},
  };
  return [...upward, unlisted];
}

const forbidden = [
  ...Object.entries(FLOORS).flatMap(([name, floors]) => floorRules(name, floors.flat())),
  { name: 'core-stands-alone', from: { path: '^packages/core/' }, to: { path: '^packages/testing/' } },
  {
    name: 'testing-uses-the-face-of-core',
    from: { path: '^packages/testing/' },
    to: { path: '^packages/core/', pathNot: '^packages/core/src/index.ts$' },
  },
  {
    name: 'no-files-in-a-cycle',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    name: 'no-folders-in-a-cycle',
    scope: 'folder',
    from: { path: '^packages/[^/]+/src/[^/]+/' },
    to: { circular: true },
  },
];

module.exports = {
  forbidden: forbidden.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
