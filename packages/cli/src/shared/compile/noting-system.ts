import { join, resolve } from "node:path";
import ts from "typescript";
import type { Fact, Facts } from "../cache/facts.js";

/** These change only with their packages, whose package.json is noted, and there are hundreds. */
const LIBRARIES =
  /\/(typescript\/lib|@types\/node|inputln-node-types|undici-types|runtime\/dist\/types)\/(?!.*package\.json$)/;

/** The file system, noting what is found in it. `listing` says what counts as a change to a folder. */
export function notingSystem(facts: Facts, listing: "listing" | "sources" = "listing"): ts.System {
  const note = (kind: Fact[0], path: string): void => {
    if (!LIBRARIES.test(path)) facts.note(kind, path);
  };
  const listed = new Set<string>();
  const noteTree = (directory: string): void => {
    const real = ts.sys.realpath?.(directory) ?? directory;
    if (listed.has(real)) return;
    listed.add(real);
    note(listing, directory);
    for (const name of ts.sys.getDirectories(directory)) {
      if (!/^(\.|node_modules$)/.test(name)) noteTree(join(directory, name));
    }
  };
  for (const path of [__filename, require.resolve("typescript")]) note("file", path);
  return {
    ...ts.sys,
    readFile: (path) => (note("file", path), ts.sys.readFile(path)),
    fileExists: (path) => (note("file", path), ts.sys.fileExists(path)),
    directoryExists: (path) => (note("folder", path), ts.sys.directoryExists(path)),
    getDirectories: (path) => (note("listing", path), ts.sys.getDirectories(path)),
    readDirectory(root, extensions, excludes, includes = [], depth) {
      // Each pattern of a tsconfig's `include` is searched from the folder before its first wildcard.
      for (const pattern of includes) noteTree(resolve(root, pattern.replace(/[^/]*[*?].*/, "")));
      return ts.sys.readDirectory(root, extensions, excludes, includes, depth);
    },
  };
}
