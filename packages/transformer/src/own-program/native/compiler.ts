// From version 7, TypeScript is a native program that runs no transformers. In such a project our own compiler
// analyses the markers, with the project's libraries, and the project's compiler says what is an error.
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type ts from "typescript";
import type { Config } from "../config.js";
import { findInstalled } from "../installed.js";

export interface NativeCompiler {
  /** The real path of the package.json of `typescript`. */
  readonly manifest: string;
  /** The folder of its executable and its libraries, with `/` as the separator. */
  readonly directory: string;
}

/** That of the project, if it has one that runs here. */
export function nativeCompilerOf({ path }: Config, system: ts.System): NativeCompiler | undefined {
  const found = findInstalled("typescript", dirname(path), system);
  if (!found || !(parseInt(found.version ?? "") >= 7)) return undefined;
  const manifest = realpathSync(found.manifest);
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  const binaries = findInstalled(name, dirname(manifest), system);
  if (!binaries) return undefined;
  const directory = join(realpathSync(dirname(binaries.manifest)), "lib").replaceAll("\\", "/");
  return system.fileExists(`${directory}/lib.es5.d.ts`) ? { manifest, directory } : undefined;
}
