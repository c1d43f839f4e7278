/**
 * Returns the process-wide value of this name, and creates it if need be. The ESM and CommonJS
 * builds are two copies of this code, and two buffers on one stdin would lose input. Other releases
 * use the same names, so a value may only gain fields: see reader/other-releases.ts.
 */
export function shared<T>(name: string, init: () => T): T {
  const registry = globalThis as Record<symbol, T | undefined>;
  return (registry[Symbol.for(`inputln.v1.${name}`)] ??= init());
}
