const path = require('node:path');
const ts = require('typescript');

test('an editor shows a doc comment for every export, and for every option', () => {
  const entries = ['index', 'testing', 'vite'].map((name) =>
    path.join(__dirname, `node_modules/tickzone/dist/${name}.d.mts`),
  );
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const named = entries.flatMap((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const options = /(?:Options|Configuration)$/.test(exported.name)
          ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
          : [];
        return [
          [exported.name, symbol],
          ...options.map((option) => [`${exported.name}.${option.name}`, option]),
        ];
      }),
  );

  expect(named.map(([name]) => name)).toEqual(
    expect.arrayContaining(['Zone', 'tick', 'Configuration.allowLeaks']),
  );
  expect(
    named.filter(([, symbol]) => symbol.getDocumentationComment(checker).length === 0).map(([name]) => name),
  ).toEqual([]);
});
