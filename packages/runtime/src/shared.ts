/**
 * One value per process. The ESM and CommonJS builds are two copies of this code, and two buffers
 * on one stdin would lose input. Other releases use the same keys, so a value may only gain fields:
 * see reader/other-releases.ts.
 */
export function shared<T>(name: string, create: () => T): T {
  const registry = globalThis as Record<symbol, T | undefined>;
  return (registry[Symbol.for(`inputln.v1.${name}`)] ??= create());
}
