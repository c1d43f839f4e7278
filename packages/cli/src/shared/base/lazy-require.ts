import { createRequire } from "node:module";

/** A module that most starts do not need. `import()` would start Node's second loader. */
export function lazyRequire<T>(path: string): T {
  return createRequire(__filename)(path) as T;
}
