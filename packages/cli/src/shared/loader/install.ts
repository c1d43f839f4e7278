import NodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { modules } from "./registry.js";
import { installRequireHooks } from "./require-hooks.js";

const REGISTER = ["--import", pathToFileURL(require.resolve("./register.js")).href];

export function installImportHooks(entry?: string): void {
  const data = { modules: [...modules.values()], entry };
  const { registerHooks } = NodeModule as { registerHooks?: (hooks: object) => void };
  if (!registerHooks) {
    NodeModule.register(pathToFileURL(require.resolve("./import-hooks.js")), { data });
    return;
  }
  const { initialize, resolve, load } = NodeModule.createRequire(__filename)(
    "./import-hooks.js",
  ) as typeof import("./import-hooks.js");
  initialize(data);
  registerHooks({ resolve, load });
}

/** A worker has loaders of its own, and takes its options from the command line unless it is given some. */
function reachWorkers(): void {
  const threads = process.getBuiltinModule("worker_threads");
  const Worker = class extends threads.Worker {
    constructor(...[file, options]: ConstructorParameters<typeof threads.Worker>) {
      super(file, { ...options, execArgv: [...(options?.execArgv ?? []), ...REGISTER] });
    }
  };
  Object.assign(threads, { Worker });
  NodeModule.syncBuiltinESMExports();
}

/** Lets this thread, and the workers and forks that it starts, load TypeScript with `require`. */
export function installForRun(): void {
  process.setSourceMapsEnabled(true);
  installRequireHooks();
  process.execArgv.push(...REGISTER);
  // Loading the module takes time that most programs need not spend.
  if ([...modules.values()].some(({ code }) => code.includes("worker_threads"))) reachWorkers();
}
