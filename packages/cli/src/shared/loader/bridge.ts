// What the code that import-hooks.ts writes calls, in the program's own thread.
import { createRequire } from "node:module";
import { dirname } from "node:path";

export { load } from "./require-hooks.js";

/** CommonJS's names, for an ES module that uses them. */
export function wrapperNames(path: string, isMain: boolean): object {
  const module = { id: path, filename: path };
  const require = Object.assign(createRequire(path), isMain ? { main: module } : {});
  return { module, require, __filename: path, __dirname: dirname(path) };
}
