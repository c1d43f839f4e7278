import { watch, type FSWatcher } from "node:fs";
import { dirname } from "node:path";
import { isFresh, type Dependency } from "../cache/dependencies.js";

/** An editor may empty a file before it writes it, or move it away before it moves another in. */
const DEBOUNCE_MS = 10;

/** Polling covers the folders that are not watched, and the file systems that send no events. */
const POLL_INTERVAL_MS = 300;

/**
 * Folders are watched and not files, since a file that is saved by renaming is a new file. Packages
 * are left to polling.
 */
function foldersToWatch(dependencies: readonly Dependency[]): Set<string> {
  const watched = dependencies.filter(
    ([, path, fingerprint]) => fingerprint !== "" && !path.includes("node_modules"),
  );
  return new Set(watched.map(([kind, path]) => (kind === "file" ? dirname(path) : path)));
}

function tryWatch(folder: string, listener: () => void): FSWatcher[] {
  try {
    return [watch(folder, listener).on("error", listener)];
  } catch {
    return [];
  }
}

/**
 * Resolves with the path of a dependency that has changed. An event from the file system only
 * triggers a check.
 */
export function waitForChange(dependencies: readonly Dependency[]): Promise<string> {
  return new Promise((resolve) => {
    const check = (): void => {
      const stale = dependencies.filter((dependency) => !isFresh(dependency));
      const [, path] = stale.find(([kind]) => kind === "file") ?? stale[0] ?? [];
      if (path === undefined) return;
      for (const watcher of watchers) watcher.close();
      clearTimeout(debounce);
      clearInterval(poll);
      resolve(path);
    };
    const debounce = setTimeout(check, DEBOUNCE_MS);
    const poll = setInterval(check, POLL_INTERVAL_MS);
    const watchers = [...foldersToWatch(dependencies)].flatMap((folder) =>
      tryWatch(folder, () => debounce.refresh()),
    );
  });
}
