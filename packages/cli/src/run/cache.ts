// Loaded at every start, so it imports as little as it can.
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Module } from "../compile/module.js";
import { holds, type Fact } from "./facts.js";

export interface Compiled {
  /** Tells the file, the way that it was loaded, this installation and this Node from all others. */
  readonly key: string;
  /** The entry is the first. */
  readonly modules: readonly Module[];
  readonly warnings: readonly string[];
  readonly facts: readonly Fact[];
}

const MOST_ENTRIES = 200;
const LONGEST_KEPT = 30 * 24 * 60 * 60 * 1000;

/** Only these are pruned: `INPUTLN_CACHE` may name a folder that holds other files too. */
const ENTRY_NAME = /^inputln-run-[\da-f]{16}\.json(\.\d+)?$/;

export function keyOf(path: string, format: string): string {
  return [path, format, __dirname, process.version].join("\0");
}

/** Under the user's own folder: in a shared one, another user could plant code to be run. */
function cacheDirectory(): string | undefined {
  const { INPUTLN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return INPUTLN_CACHE || (base ? join(base, "inputln") : undefined);
}

function entryPath(key: string): string | undefined {
  // FNV-1a, twice over: `node:crypto` takes longer to load than a cached run may.
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (const byte of Buffer.from(key)) {
    low = Math.imul(low ^ byte, 0x01000193);
    high = Math.imul(high ^ byte, 0x5bd1e995) ^ (low >>> 15);
  }
  const hash = [low, high].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  const directory = cacheDirectory();
  return directory && resolve(directory, `inputln-run-${hash}.json`);
}

export function findCached(key: string): Compiled | undefined {
  try {
    const compiled = JSON.parse(readFileSync(entryPath(key) ?? "", "utf8")) as Compiled;
    return compiled.key === key && compiled.facts.every(holds) ? compiled : undefined;
  } catch {
    // The cache is disposable: whatever is wrong with it, compiling again mends it.
    return undefined;
  }
}

function prune(directory: string): void {
  readdirSync(directory)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({
      path: join(directory, name),
      written: statSync(join(directory, name)).mtimeMs,
    }))
    .sort((a, b) => b.written - a.written)
    .filter(({ written }, index) => index >= MOST_ENTRIES || Date.now() - written > LONGEST_KEPT)
    .forEach(({ path }) => rmSync(path, { force: true }));
}

export function store(compiled: Compiled): void {
  const path = entryPath(compiled.key);
  if (path === undefined) return;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    // Runs that start together must not see half a file.
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(compiled));
    renameSync(`${path}.${process.pid}`, path);
    prune(dirname(path));
  } catch {
    // With no cache that can be written, the next run compiles again.
  }
}
