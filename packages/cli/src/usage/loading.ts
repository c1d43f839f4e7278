// Each command's code is loaded only when it runs, since the compiler takes a while to load.
import { lazyRequire } from "../shared/base/lazy-require.js";
import { withCompiler } from "../shared/cache/bytecode.js";

/** The modules that start a command, by their paths under `commands`. */
interface CommandModules {
  "bundle/bundle": typeof import("../commands/bundle/bundle.js");
  "check/check": typeof import("../commands/check/check.js");
  "check/watch": typeof import("../commands/check/watch.js");
  "expand/expand": typeof import("../commands/expand/expand.js");
  "generate/generate": typeof import("../commands/generate/generate.js");
  "infer/infer": typeof import("../commands/infer/infer.js");
  "init/init": typeof import("../commands/init/init.js");
  "listen/listen": typeof import("../commands/listen/listen.js");
  "run/in-child-process": typeof import("../commands/run/in-child-process.js");
  "run/watch": typeof import("../commands/run/watch.js");
  "stress/stress": typeof import("../commands/stress/stress.js");
  "stub/stub": typeof import("../commands/stub/stub.js");
  "test-cases/test": typeof import("../commands/test-cases/test.js");
  "test-cases/watch": typeof import("../commands/test-cases/watch.js");
}

function pathOf(name: keyof CommandModules): string {
  return require.resolve(`../commands/${name}.js`);
}

export function loadCommand<Name extends keyof CommandModules>(name: Name): CommandModules[Name] {
  return lazyRequire(pathOf(name));
}

/** Runs a command that imports the compiler, with the cached bytecode. */
export function runWithCompiler<Name extends keyof CommandModules, Result>(
  name: Name,
  start: (exports: CommandModules[Name]) => Result,
): Result {
  return withCompiler(pathOf(name), start);
}

/** A watch never ends, so its bytecode is saved in the turn after its first compilation. */
export async function watchWithCompiler<Name extends keyof CommandModules>(
  name: Name,
  start: (exports: CommandModules[Name]) => Promise<never>,
): Promise<void> {
  let loop: Promise<never> | undefined;
  await runWithCompiler(name, (exports) => {
    loop = start(exports);
    return new Promise((resolve) => setImmediate(resolve));
  });
  await loop;
}
