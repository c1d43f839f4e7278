// What a compilation found in the file system. While all of it still holds, so does the result.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/** Such files in a folder and below it. The folders themselves do not count: a program may make some. */
function filesUnder(folder: string, pattern: RegExp, seen = new Set<string>()): string[] {
  const real = realpathSync.native(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && snapshot("folder", path)[2]);
    if (!isFolder) return pattern.test(entry.name) ? [path] : [];
    try {
      return /^(\.|node_modules$)/.test(entry.name) ? [] : filesUnder(path, pattern, seen);
    } catch {
      // The compiler, too, passes over a folder that it cannot read.
      return [];
    }
  });
}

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
  /** What in a folder could join a program without being imported. */
  listing: (path: string): string => filesUnder(path, /\.d\.[cm]?ts$/).join(),
  /** What in a folder could be a part of a project. */
  sources: (path: string): string => filesUnder(path, /\.[cm]?[jt]sx?$/).join(),
  cases: (path: string): string =>
    readdirSync(path)
      .filter((name) => /\.(in|out|ans)$/.test(name))
      .join("/"),
};

export type Dependency = readonly [kind: keyof typeof FINGERPRINTS, path: string, found: string];

export function snapshot(kind: Dependency[0], path: string): Dependency {
  try {
    return [kind, path, FINGERPRINTS[kind](path)];
  } catch {
    return [kind, path, ""];
  }
}

export function isFresh([kind, path, found]: Dependency): boolean {
  return snapshot(kind, path)[2] === found;
}

/** Notes each fact before it is used, so that an edit meanwhile is not missed. */
export class DependencyTracker {
  private readonly tracked = new Map<string, Dependency>();

  track(kind: Dependency[0], given: string): void {
    const path = resolve(given);
    if (!this.tracked.has(`${kind} ${path}`))
      this.tracked.set(`${kind} ${path}`, snapshot(kind, path));
  }

  get all(): Dependency[] {
    return [...this.tracked.values()];
  }
}
