// Each command's code is loaded only when it runs, since the compiler takes a while to load.
import { lazyRequire } from "../shared/base/lazy-require.js";
import { loadCompiling } from "../shared/cache/bytecode.js";

function pathOf(name: string): string {
  return require.resolve(`../commands/${name}.js`);
}

export function load<T>(name: string): T {
  return lazyRequire<T>(pathOf(name));
}

export async function withCompiler<T>(name: string, work: (exports: T) => unknown): Promise<void> {
  const { exports, save } = loadCompiling<T>(pathOf(name));
  await work(exports);
  save();
}

/** A watch never ends, so the bytecode is saved after its first compilation. */
export function watching<T>(name: string, watch: (exports: T) => Promise<never>): Promise<never> {
  const { exports, save } = loadCompiling<T>(pathOf(name));
  const rounds = watch(exports);
  setImmediate(save);
  return rounds;
}
