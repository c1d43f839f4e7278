// The cache's files. They are disposable: whatever is wrong with one, doing the work again mends it.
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
  run: { ending: "json", mostKept: 200 },
  code: { ending: "bin", mostKept: 12 },
};

type EntryKind = keyof typeof ENTRY_KINDS;

const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** Under the user's own folder: in a shared one, another user could plant code to be run. */
function cacheDirectory(): string | undefined {
  const { INPUTLN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return INPUTLN_CACHE || (base ? join(base, "inputln") : undefined);
}

function entryPath(kind: EntryKind, key: string): string | undefined {
  // FNV-1a, twice over: `node:crypto` takes longer to load than a cached run may.
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (const byte of Buffer.from(key)) {
    low = Math.imul(low ^ byte, 0x01000193);
    high = Math.imul(high ^ byte, 0x5bd1e995) ^ (low >>> 15);
  }
  const hash = [low, high].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  const directory = cacheDirectory();
  return directory && resolve(directory, `inputln-${kind}-${hash}.${ENTRY_KINDS[kind].ending}`);
}

/** Throws if there is none. */
export function readEntry(kind: EntryKind, key: string): Buffer {
  return readFileSync(entryPath(kind, key) ?? "");
}

function prune(kind: EntryKind, directory: string): void {
  const { ending: extension, mostKept: maxEntries } = ENTRY_KINDS[kind];
  // `INPUTLN_CACHE` may name a folder that holds other files too.
  const entryName = new RegExp(`^inputln-${kind}-[\\da-f]{16}\\.${extension}(\\.\\d+)?$`);
  readdirSync(directory)
    .filter((name) => entryName.test(name))
    .map((name) => ({
      path: join(directory, name),
      written: statSync(join(directory, name)).mtimeMs,
    }))
    .sort((a, b) => b.written - a.written)
    .filter(({ written }, index) => index >= maxEntries || Date.now() - written > MAX_AGE_MS)
    .forEach(({ path }) => rmSync(path, { force: true }));
}

/** The content is made only if there is a folder for it. */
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
