/**
 * One value per process. The ESM and CommonJS builds are two copies of this code, and two buffers
 * on one stdin would lose input. The key's version changes when the layout of a value does.
 */
export function shared<T>(name: string, create: () => T): T {
  const registry = globalThis as Record<symbol, T | undefined>;
  return (registry[Symbol.for(`inputln.v1.${name}`)] ??= create());
}
