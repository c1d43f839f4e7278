// Loaded at every start, so it imports as little as it can.
import { readFileSync, realpathSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export interface Compiled {
  /** The real path of the source. */
  readonly source: string;
  readonly output: string;
}

interface Manifest extends Compiled {
  /** The stamp of each file that the output was made from, or would be if the file existed. */
  readonly stamps: Record<string, string>;
}

/** A tool can put a file's modification time back, but not its change time. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}

/** Under the user's own folder: in a shared one, another user could plant code to be run. */
function cacheDirectory(): string | undefined {
  const { INPUTLN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return INPUTLN_CACHE || (base ? join(base, "inputln") : undefined);
}

/** The path, less its ending, of the cache's files for a source and this installation. */
export function cacheStem(source: string): string | undefined {
  // FNV-1a, twice over: `node:crypto` takes longer to load than a cached run may.
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (const byte of Buffer.from(`${__dirname}\0${source}`)) {
    low = Math.imul(low ^ byte, 0x01000193);
    high = Math.imul(high ^ byte, 0x5bd1e995) ^ (low >>> 15);
  }
  const directory = cacheDirectory();
  return (
    directory && resolve(directory, `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`)
  );
}

export function findCached(file: string): Compiled | undefined {
  try {
    const source = realpathSync.native(file);
    const stem = cacheStem(source);
    if (stem === undefined) return undefined;
    const manifest = JSON.parse(readFileSync(`${stem}.json`, "utf8")) as Manifest;
    const isCurrent =
      manifest.source === source &&
      Object.entries(manifest.stamps).every(([path, stamp]) => stampOf(path) === stamp);
    return isCurrent ? manifest : undefined;
  } catch {
    // The cache is disposable: whatever is wrong with it, compiling again mends it.
    return undefined;
  }
}

/** Runs that start together must not see half a file. */
function writeWhole(path: string, text: string): void {
  const temporary = `${path}.${process.pid}`;
  writeFileSync(temporary, text);
  renameSync(temporary, path);
}

export function store(
  stem: string,
  compiled: Compiled,
  code: string,
  stamps: ReadonlyMap<string, string>,
): void {
  writeWhole(compiled.output, code);
  const manifest: Manifest = {
    ...compiled,
    stamps: { ...Object.fromEntries(stamps), [compiled.output]: stampOf(compiled.output) },
  };
  writeWhole(`${stem}.json`, JSON.stringify(manifest));
}
