import { createRequire } from "node:module";

/**
 * Loads a module that most commands do not need. `import()` would cost the start-up of Node's ESM
 * loader.
 */
export function lazyRequire<T>(path: string): T {
  return createRequire(__filename)(path) as T;
}
