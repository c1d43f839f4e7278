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

/** Keeps an export live, as those of an ES module are: the compiler's CommonJS assigns to it. */
export function watchExport(
  exports: object,
  name: string,
  onChange: (value: unknown) => void,
): void {
  const property = Object.getOwnPropertyDescriptor(exports, name);
  if (!property?.writable) return;
  let value: unknown = property.value;
  Object.defineProperty(exports, name, {
    get: () => value,
    set: (next: unknown) => onChange((value = next)),
  });
}
