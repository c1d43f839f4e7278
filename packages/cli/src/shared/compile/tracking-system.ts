import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { RUNTIME_DIRECTORY } from "#transformer";
import { isInside } from "../base/directories.js";
import type { DependencyKind, DependencyTracker } from "../cache/dependencies.js";

/**
 * One file of each folder of declarations that comes with inputln. The hundreds of others there
 * change only when it does, so they are not tracked.
 */
const VERSION_FILES = [
  require.resolve("typescript"),
  require.resolve("inputln-node-types/package.json"),
  join(RUNTIME_DIRECTORY, "index.cjs"),
];

/**
 * A `ts.System` that tracks all that the compiler looks at. `includeKind` says which new files
 * count as a change to a folder that a tsconfig includes.
 */
export function trackingSystem(
  dependencies: DependencyTracker,
  includeKind: "declarations" | "sources" = "declarations",
): ts.System {
  const track = (kind: DependencyKind, path: string): void => {
    if (!VERSION_FILES.some((file) => isInside(dirname(file), path))) {
      dependencies.track(kind, path);
    }
  };
  for (const path of [__filename, ...VERSION_FILES]) dependencies.track("file", path);
  return {
    ...ts.sys,
    readFile: (path) => (track("file", path), ts.sys.readFile(path)),
    fileExists: (path) => (track("file", path), ts.sys.fileExists(path)),
    directoryExists: (path) => (track("folder", path), ts.sys.directoryExists(path)),
    getDirectories: (path) => (track("folders", path), ts.sys.getDirectories(path)),
    readDirectory(root, extensions, excludes, includes = [], depth) {
      // Each pattern of a tsconfig's `include` is searched from the folder before its first wildcard.
      for (const pattern of includes) {
        track(includeKind, resolve(root, pattern.replace(/[^/]*[*?].*/, "")));
      }
      return ts.sys.readDirectory(root, extensions, excludes, includes, depth);
    },
  };
}
