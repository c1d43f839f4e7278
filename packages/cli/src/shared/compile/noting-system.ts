import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { RUNTIME_DIRECTORY } from "#transformer";
import { isInside } from "../base/places.js";
import type { Fact, Facts } from "../cache/facts.js";

/** Each folder of declarations that comes with inputln has hundreds, which change only with this one file. */
const STAND_INS = [
  require.resolve("typescript"),
  require.resolve("inputln-node-types/package.json"),
  join(RUNTIME_DIRECTORY, "index.cjs"),
];

/** The file system, noting what is found in it. `listing` says what counts as a change to a folder. */
export function notingSystem(facts: Facts, listing: "listing" | "sources" = "listing"): ts.System {
  const note = (kind: Fact[0], path: string): void => {
    if (!STAND_INS.some((file) => isInside(dirname(file), path))) facts.note(kind, path);
  };
  for (const path of [__filename, ...STAND_INS]) facts.note("file", path);
  return {
    ...ts.sys,
    readFile: (path) => (note("file", path), ts.sys.readFile(path)),
    fileExists: (path) => (note("file", path), ts.sys.fileExists(path)),
    directoryExists: (path) => (note("folder", path), ts.sys.directoryExists(path)),
    getDirectories: (path) => (note("folders", path), ts.sys.getDirectories(path)),
    readDirectory(root, extensions, excludes, includes = [], depth) {
      // Each pattern of a tsconfig's `include` is searched from the folder before its first wildcard.
      for (const pattern of includes) {
        note(listing, resolve(root, pattern.replace(/[^/]*[*?].*/, "")));
      }
      return ts.sys.readDirectory(root, extensions, excludes, includes, depth);
    },
  };
}
