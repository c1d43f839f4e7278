// What a compilation found in the file system. Its result stays valid while all of that is
// unchanged.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/**
 * The files in a folder and below it whose names match. Folders themselves are not listed, since a
 * program may create some.
 */
function filesUnder(folder: string, pattern: RegExp, seen = new Set<string>()): string[] {
  const realPath = realpathSync.native(folder);
  if (seen.has(realPath)) return [];
  seen.add(realPath);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && snapshot("folder", path)[2]);
    if (!isFolder) return pattern.test(entry.name) ? [path] : [];
    try {
      return /^(\.|node_modules$)/.test(entry.name) ? [] : filesUnder(path, pattern, seen);
    } catch {
      // The compiler also skips a folder that it cannot read.
      return [];
    }
  });
}

/** For each kind of dependency, a string that changes whenever the dependency does. */
const FINGERPRINTS = {
  /** A tool can put a file's modification time back, but not its change time. */
  file(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  },
  folder(path: string): string {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? "there" : "";
  },
  folders: (path: string): string => readdirSync(path).join("/"),
  /** The declaration files, which can join a program without being imported. */
  declarations: (path: string): string => filesUnder(path, /\.d\.[cm]?ts$/).join(),
  /** The source files, any of which a project may include. */
  sources: (path: string): string => filesUnder(path, /\.[cm]?[jt]sx?$/).join(),
  cases: (path: string): string =>
    readdirSync(path)
      .filter((name) => /\.(in|out|ans)$/.test(name))
      .join("/"),
};

export type DependencyKind = keyof typeof FINGERPRINTS;

export type Dependency = readonly [kind: DependencyKind, path: string, fingerprint: string];

/** The dependency as it is now. Its fingerprint is empty if it is missing or cannot be read. */
export function snapshot(kind: DependencyKind, path: string): Dependency {
  try {
    return [kind, path, FINGERPRINTS[kind](path)];
  } catch {
    return [kind, path, ""];
  }
}

export function isFresh([kind, path, fingerprint]: Dependency): boolean {
  return snapshot(kind, path)[2] === fingerprint;
}

/**
 * Collects dependencies. Track each before it is read, so that an edit in between is not missed.
 */
export class DependencyTracker {
  private readonly tracked = new Map<string, Dependency>();

  track(kind: DependencyKind, path: string): void {
    const absolutePath = resolve(path);
    const key = `${kind} ${absolutePath}`;
    if (!this.tracked.has(key)) this.tracked.set(key, snapshot(kind, absolutePath));
  }

  get all(): Dependency[] {
    return [...this.tracked.values()];
  }
}
