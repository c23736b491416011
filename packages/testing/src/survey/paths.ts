// Files as the screen shows them.
const path = process.getBuiltinModule('path');
const { fileURLToPath } = process.getBuiltinModule('url');

/** The file below the working folder, or a package's file from the package's name on. */
export function shortPath(file: string): string {
  const inPackage = /^.*\/node_modules\/(.*)$/.exec(file)?.[1];
  if (inPackage) return inPackage;
  const local = file.startsWith('file:///') ? fileURLToPath(file) : file;
  return (path.isAbsolute(local) ? path.relative('.', local) : local).replaceAll('\\', '/');
}
