// The cache's files. They are disposable: a missing or damaged entry is just built again.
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

const ENTRY_KINDS = {
  run: { extension: "json", maxEntries: 200 },
  code: { extension: "bin", maxEntries: 12 },
};

type EntryKind = keyof typeof ENTRY_KINDS;

const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * The cache is under the user's own folder, since in a shared one another user could plant code to
 * be run.
 */
function cacheDirectory(): string | undefined {
  const { INPUTLN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return INPUTLN_CACHE || (base ? join(base, "inputln") : undefined);
}

function entryPath(kind: EntryKind, key: string): string | undefined {
  // Two FNV-1a hashes make the name, since `node:crypto` takes too long to load for a cached run.
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (const byte of Buffer.from(key)) {
    low = Math.imul(low ^ byte, 0x01000193);
    high = Math.imul(high ^ byte, 0x5bd1e995) ^ (low >>> 15);
  }
  const hash = [low, high].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  const directory = cacheDirectory();
  return directory && resolve(directory, `inputln-${kind}-${hash}.${ENTRY_KINDS[kind].extension}`);
}

/** Throws if there is no such entry. */
export function readEntry(kind: EntryKind, key: string): Buffer {
  return readFileSync(entryPath(kind, key) ?? "");
}

function prune(kind: EntryKind, directory: string): void {
  const { extension, maxEntries } = ENTRY_KINDS[kind];
  // `INPUTLN_CACHE` may name a folder that holds other files too.
  const entryName = new RegExp(`^inputln-${kind}-[\\da-f]{16}\\.${extension}(\\.\\d+)?$`);
  readdirSync(directory)
    .filter((name) => entryName.test(name))
    .map((name) => ({
      path: join(directory, name),
      modified: statSync(join(directory, name)).mtimeMs,
    }))
    .sort((a, b) => b.modified - a.modified)
    .filter(({ modified }, index) => index >= maxEntries || Date.now() - modified > MAX_AGE_MS)
    .forEach(({ path }) => rmSync(path, { force: true }));
}

/** `content` is called only if there is a cache directory. */
export function writeEntry(kind: EntryKind, key: string, content: () => string | Buffer): void {
  const path = entryPath(kind, key);
  if (path === undefined) return;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    // Runs that start together must not see half a file.
    writeFileSync(`${path}.${process.pid}`, content());
    renameSync(`${path}.${process.pid}`, path);
    prune(kind, dirname(path));
  } catch {
    // With no cache that can be written, the next run does the work again.
  }
}
