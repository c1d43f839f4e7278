import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";

/** A package's `exports` may hide its package.json, so that is looked for as a file first. */
function manifestsToTry(name: string, directory: string): string[] {
  const here = join(directory, "node_modules", name, "package.json");
  return directory === dirname(directory)
    ? [here]
    : [here, ...manifestsToTry(name, dirname(directory))];
}

/** Under Yarn's Plug'n'Play there is no node_modules, and only `require` knows where packages are. */
function manifestUnderPnp(name: string, directory: string): string[] {
  try {
    return process.versions.pnp
      ? [createRequire(join(directory, "index.js")).resolve(`${name}/package.json`)]
      : [];
  } catch {
    return [];
  }
}

export interface Installed {
  readonly version: string | undefined;
  /** The path of its package.json. */
  readonly manifest: string;
}

/** A package as a folder would find it. */
export function findInstalled(
  name: string,
  directory: string,
  system = ts.sys,
): Installed | undefined {
  for (const manifest of [
    ...manifestUnderPnp(name, directory),
    ...manifestsToTry(name, directory),
  ]) {
    const text = system.readFile(manifest);
    if (text !== undefined) return { version: (JSON.parse(text) as Installed).version, manifest };
  }
  return undefined;
}

export function installedVersion(
  name: string,
  directory: string,
  system = ts.sys,
): string | undefined {
  return findInstalled(name, directory, system)?.version;
}
