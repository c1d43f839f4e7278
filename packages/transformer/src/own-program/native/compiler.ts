// From version 7, TypeScript is a native executable that runs no transformers. In such a project
// our own compiler analyses the markers, with the native compiler's libraries, and the native
// compiler reports the type errors.
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type ts from "typescript";
import type { Config } from "../config.js";
import { findInstalledPackage } from "../installed.js";

export interface NativeCompiler {
  /** The real path of the package.json of `typescript`. */
  readonly manifest: string;
  /** The folder of the executable and the libraries, with `/` as the separator. */
  readonly directory: string;
}

/** The project's native compiler, if it has one with an executable for this platform. */
export function findNativeCompiler(
  { path }: Config,
  system: ts.System,
): NativeCompiler | undefined {
  const found = findInstalledPackage("typescript", dirname(path), system);
  if (!found || !(parseInt(found.version ?? "") >= 7)) return undefined;
  const manifest = realpathSync(found.manifest);
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  const binaries = findInstalledPackage(name, dirname(manifest), system);
  if (!binaries) return undefined;
  const directory = join(realpathSync(dirname(binaries.manifest)), "lib").replaceAll("\\", "/");
  return system.fileExists(`${directory}/lib.es5.d.ts`) ? { manifest, directory } : undefined;
}
