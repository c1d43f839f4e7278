// What a compilation found in the file system. While all of it still holds, so does the result.
import { readdirSync, statSync } from "node:fs";

const PROBES = {
  /** A tool can put a file's modification time back, but not its change time. */
  file(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  },
  folder(path: string): string {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? "there" : "";
  },
  /** What in a folder could join a program without being imported. */
  listing(path: string): string {
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) =>
        entry.isFile() ? /\.d\.[cm]?ts$/.test(entry.name) : !entry.name.startsWith("."),
      )
      .map(({ name }) => name)
      .join("/");
  },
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
