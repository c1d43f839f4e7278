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

/** The version of a package as a folder would find it. */
export function installedVersion(
  name: string,
  directory: string,
  system = ts.sys,
): string | undefined {
  for (const path of [...manifestUnderPnp(name, directory), ...manifestsToTry(name, directory)]) {
    const text = system.readFile(path);
    if (text !== undefined) return (JSON.parse(text) as { version?: string }).version;
  }
  return undefined;
}
