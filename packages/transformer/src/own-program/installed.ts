import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";

/**
 * The paths where a package's package.json may be, the nearest first. `require.resolve` would not
 * do, since the package's `exports` may hide that file.
 */
function manifestPaths(name: string, directory: string): string[] {
  const here = join(directory, "node_modules", name, "package.json");
  return directory === dirname(directory)
    ? [here]
    : [here, ...manifestPaths(name, dirname(directory))];
}

/** Under Yarn's Plug'n'Play there is no node_modules, and only `require` knows where packages are. */
function pnpManifestPaths(name: string, directory: string): string[] {
  try {
    return process.versions.pnp
      ? [createRequire(join(directory, "index.js")).resolve(`${name}/package.json`)]
      : [];
  } catch {
    return [];
  }
}

export interface InstalledPackage {
  readonly version: string | undefined;
  /** The path of the package's package.json. */
  readonly manifest: string;
}

/** The installed package that an import from `directory` would resolve to. */
export function findInstalledPackage(
  name: string,
  directory: string,
  system = ts.sys,
): InstalledPackage | undefined {
  for (const manifest of [
    ...pnpManifestPaths(name, directory),
    ...manifestPaths(name, directory),
  ]) {
    const text = system.readFile(manifest);
    if (text !== undefined) {
      return { version: (JSON.parse(text) as InstalledPackage).version, manifest };
    }
  }
  return undefined;
}

export function installedVersion(
  name: string,
  directory: string,
  system = ts.sys,
): string | undefined {
  return findInstalledPackage(name, directory, system)?.version;
}
