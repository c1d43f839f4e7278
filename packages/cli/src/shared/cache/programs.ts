// The cache of compiled programs. Every `run` loads this file, so it imports as little as it can.
import type { CompiledModule } from "../modules/module.js";
import { isFresh, type Dependency } from "./dependencies.js";
import { readEntry, writeEntry } from "./entries.js";

export interface CompiledProgram {
  /** Identifies the entry file, its module format, this installation and the version of Node. */
  readonly key: string;
  /** The entry comes first. */
  readonly modules: readonly CompiledModule[];
  readonly warnings: readonly string[];
  readonly dependencies: readonly Dependency[];
}

export function cacheKey(path: string, format: string): string {
  return [path, format, __dirname, process.version].join("\0");
}

export function readCachedProgram(key: string): CompiledProgram | undefined {
  try {
    const compiled = JSON.parse(readEntry("run", key).toString()) as CompiledProgram;
    return compiled.key === key && compiled.dependencies.every(isFresh) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

export function writeCachedProgram(compiled: CompiledProgram): void {
  writeEntry("run", compiled.key, () => JSON.stringify(compiled));
}
