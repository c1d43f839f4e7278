// What a compilation found in the file system. While all of it still holds, so does the result.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/** Such files in a folder and below it. The folders themselves do not count: a program may make some. */
function filesUnder(folder: string, files: RegExp, seen = new Set<string>()): string[] {
  const real = realpathSync.native(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && probe("folder", path)[2]);
    if (!isFolder) return files.test(entry.name) ? [path] : [];
    try {
      return /^(\.|node_modules$)/.test(entry.name) ? [] : filesUnder(path, files, seen);
    } catch {
      // The compiler, too, passes over a folder that it cannot read.
      return [];
    }
  });
}

const PROBES = {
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

export type Fact = readonly [kind: keyof typeof PROBES, path: string, found: string];

export function probe(kind: Fact[0], path: string): Fact {
  try {
    return [kind, path, PROBES[kind](path)];
  } catch {
    return [kind, path, ""];
  }
}

export function holds([kind, path, found]: Fact): boolean {
  return probe(kind, path)[2] === found;
}

/** Notes each fact before it is used, so that an edit meanwhile is not missed. */
export class Facts {
  private readonly known = new Map<string, Fact>();

  note(kind: Fact[0], given: string): void {
    const path = resolve(given);
    if (!this.known.has(`${kind} ${path}`)) this.known.set(`${kind} ${path}`, probe(kind, path));
  }

  get all(): Fact[] {
    return [...this.known.values()];
  }
}
