// Which package a script belongs to, and whether that is the user's own.
import { nodeHost, patches } from '@tickzone/core';

export interface Package {
  /** Its folder, with a slash at the end. */
  readonly root: string;
  /** The name that it is imported by, and that in its manifest. They differ for an alias. A bundler's cache has neither. */
  readonly names: readonly string[];
  readonly isInstalled: boolean;
}

const INSTALLED = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\/)/;

// Taken now, so that no mock of a test sees a call. Deno would ask for a permission to read.
const fs = nodeHost && nodeHost.name !== 'deno' ? nodeHost.builtin('fs') : undefined;
const readFile = fs && patches.originalOf(fs, 'readFileSync');
const realPath = fs && patches.originalOf(fs, 'realpathSync');
const { parse } = JSON;

const byFolder = new Map<string, Package | undefined>();
const links = new Map<string, boolean>();
let testFile: string | undefined;

/** A script's path with forward slashes, whether the engine names it by a path or by a URL. */
export function plainPath(file: string): string {
  const name = file.replace(/\?[^/]*$/, '');
  if (!name.startsWith('file://')) return name.replaceAll('\\', '/');
  return name.replace(/^file:\/\/(?:\/(?=\w:))?/, '').replace(/(?:%[\dA-F]{2})+/gi, decodeURIComponent);
}

function folderOf(file: string): string {
  return plainPath(file).replace(/[^/]*$/, '');
}

function parentOf(folder: string): string {
  return folder.replace(/[^/]*\/$/, '');
}

function nameInManifest(folder: string): string[] {
  try {
    const { name } = parse(readFile!(`${folder}package.json`, 'utf8')) as { name?: unknown };
    return typeof name === 'string' ? [name] : [];
  } catch {
    return [];
  }
}

/** A manifest with no name only sets a module type, or marks a project that nothing imports. */
function findPackage(folder: string): Package | undefined {
  if (!/^(?:\w:|https?:)?\//.test(folder)) return undefined;
  const [, root, installedAs] = INSTALLED.exec(folder) ?? [];
  if (root && root !== folder) return packageIn(root);
  if (root)
    return {
      root,
      names: installedAs!.startsWith('.') ? [] : [installedAs!, ...nameInManifest(root)],
      isInstalled: true,
    };
  const names = nameInManifest(folder);
  return names.length > 0 ? { root: folder, names, isInstalled: false } : packageIn(parentOf(folder));
}

function packageIn(folder: string): Package | undefined {
  if (!byFolder.has(folder)) byFolder.set(folder, findPackage(folder));
  return byFolder.get(folder);
}

export function packageOf(file: string): Package | undefined {
  return packageIn(folderOf(file));
}

/** Whether a `node_modules` folder in `folder`, or above it, has a link to the package. */
function isLinked(linked: Package, folder: string): boolean {
  if (folder === '') return false;
  const link = `${folder}node_modules/${linked.names[0]}`;
  const key = `${link} ${linked.root}`;
  if (!links.has(key)) {
    try {
      links.set(key, folderOf(`${realPath!(link)}/`) === linked.root);
    } catch {
      links.set(key, false);
    }
  }
  return links.get(key)! || isLinked(linked, parentOf(folder));
}

/** Says which file's tests run from now on. Where no runner tells, the working folder stands for it. */
export function enterTestFile(file: string | undefined): void {
  testFile = file;
}

function testFolder(): string {
  return folderOf(testFile ?? (fs ? `${nodeHost!.realProcess.cwd().replace(/\/$/, '')}/` : ''));
}

/** The package of the script `file`, unless that is the package under test or one around it, such as a monorepo's root. */
export function otherPackageOf(file: string): Package | undefined {
  const found = packageOf(file);
  return found && !testFolder().startsWith(found.root) ? found : undefined;
}

/** Whether `file` is of another package than the one under test. A package in a folder of the project's counts once it is linked. */
export function isDependency(file: string): boolean {
  const other = otherPackageOf(file);
  if (!other || other.isInstalled) return other !== undefined;
  const folder = testFolder();
  const home = packageIn(folder);
  return (home !== undefined && !other.root.startsWith(home.root)) || isLinked(other, folder);
}
