// Compiled programs. Loaded at every start, so it imports as little as it can.
import type { Module } from "../modules/module.js";
import { holds, type Fact } from "./facts.js";
import { readEntry, writeEntry } from "./folder.js";

export interface Compiled {
  /** Tells the file, the way that it was loaded, this installation and this Node from all others. */
  readonly key: string;
  /** The entry is the first. */
  readonly modules: readonly Module[];
  readonly warnings: readonly string[];
  readonly facts: readonly Fact[];
}

export function keyOf(path: string, format: string): string {
  return [path, format, __dirname, process.version].join("\0");
}

export function findCached(key: string): Compiled | undefined {
  try {
    const compiled = JSON.parse(readEntry("run", key).toString()) as Compiled;
    return compiled.key === key && compiled.facts.every(holds) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

export function store(compiled: Compiled): void {
  writeEntry("run", compiled.key, () => JSON.stringify(compiled));
}
