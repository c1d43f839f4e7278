import { watch, type FSWatcher } from "node:fs";
import { dirname } from "node:path";
import { holds, type Fact } from "../cache/facts.js";

/** An editor may empty a file before it writes it, or move it away before it moves another in. */
const SETTLING = 10;

/** For the folders that are not watched, and the file systems that send no events. */
const POLLING = 300;

/** Folders, since a file that is saved by renaming is a new file. Those of packages are left to polling. */
function foldersOf(facts: readonly Fact[]): Set<string> {
  const own = facts.filter(([, path, found]) => found !== "" && !path.includes("node_modules"));
  return new Set(own.map(([kind, path]) => (kind === "file" ? dirname(path) : path)));
}

function tryWatch(folder: string, listener: () => void): FSWatcher[] {
  try {
    return [watch(folder, listener).on("error", listener)];
  } catch {
    return [];
  }
}

/** Settles with the path of a fact that no longer holds. An event is only a reason to look. */
export function changeIn(facts: readonly Fact[]): Promise<string> {
  return new Promise((resolve) => {
    const look = (): void => {
      const broken = facts.filter((fact) => !holds(fact));
      const [, path] = broken.find(([kind]) => kind === "file") ?? broken[0] ?? [];
      if (path === undefined) return;
      for (const watcher of watchers) watcher.close();
      clearTimeout(settling);
      clearInterval(polling);
      resolve(path);
    };
    const settling = setTimeout(look, SETTLING);
    const polling = setInterval(look, POLLING);
    const watchers = [...foldersOf(facts)].flatMap((folder) =>
      tryWatch(folder, () => settling.refresh()),
    );
  });
}
