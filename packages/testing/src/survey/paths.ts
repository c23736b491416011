// Files as the screen shows them.
const path = process.getBuiltinModule('path');
const { fileURLToPath } = process.getBuiltinModule('url');

/** The file below the working folder, or a package's file from the package's name on. */
export function shortPath(file: string): string {
  const local = file.startsWith('file:///') ? fileURLToPath(file) : file;
  const inPackage = /^.*[\\/]node_modules[\\/](.*)$/.exec(local)?.[1];
  return (inPackage ?? (path.isAbsolute(local) ? path.relative('.', local) : local)).replaceAll('\\', '/');
}
