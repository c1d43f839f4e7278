// What a compilation found in the file system. While all of it still holds, so does the result.
import { readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";

function namesIn(folder: string, files: RegExp): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => (entry.isFile() ? files.test(entry.name) : !entry.name.startsWith(".")))
    .map(({ name }) => name)
    .join("/");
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
  /** What in a folder could join a program without being imported. */
  listing: (path: string): string => namesIn(path, /\.d\.[cm]?ts$/),
  /** What in a folder could be a part of a project. */
  sources: (path: string): string => namesIn(path, /\.[cm]?[jt]sx?$/),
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
