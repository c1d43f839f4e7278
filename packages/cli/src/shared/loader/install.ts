import NodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { lazyRequire } from "../base/lazy-require.js";
import { modules } from "./registry.js";
import { installRequireHooks } from "./require-hooks.js";

const REGISTER_ARGS = ["--import", pathToFileURL(require.resolve("./register.js")).href] as const;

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
function patchWorker(): void {
  const threads = lazyRequire<typeof import("node:worker_threads")>("node:worker_threads");
  const Worker = class extends threads.Worker {
    constructor(...[file, options]: ConstructorParameters<typeof threads.Worker>) {
      super(file, { ...options, execArgv: [...(options?.execArgv ?? []), ...REGISTER_ARGS] });
    }
  };
  Object.assign(threads, { Worker });
  NodeModule.syncBuiltinESMExports();
}

/** A fork takes its options from this process, unless it is given some. */
function patchFork(): void {
  const processes = lazyRequire<typeof import("node:child_process")>("node:child_process");
  const fork = processes.fork as (...args: unknown[]) => unknown;
  const withLoader = (given: unknown): unknown => {
    const { execArgv } = (given ?? {}) as { execArgv?: string[] };
    const isMissing = Array.isArray(execArgv) && !execArgv.includes(REGISTER_ARGS[1]);
    return isMissing ? { ...(given as object), execArgv: [...execArgv, ...REGISTER_ARGS] } : given;
  };
  Object.assign(processes, { fork: (...args: unknown[]) => fork(...args.map(withLoader)) });
  NodeModule.syncBuiltinESMExports();
}

/** Loading Node's module takes time that most programs need not spend. A wrong guess only spends it. */
function mayUse(...names: string[]): boolean {
  return [...modules.values()].some(
    ({ code, links }) =>
      names.some((name) => code.includes(name)) ||
      Object.values(links).some((link) => link?.kind === "package"),
  );
}

/** Lets this thread, and the workers and forks that it starts, load TypeScript with `require`. */
export function installForRun(): void {
  process.setSourceMapsEnabled(true);
  installRequireHooks();
  process.execArgv.push(...REGISTER_ARGS);
  if (mayUse("worker_threads")) patchWorker();
  if (mayUse("child_process", "cluster")) patchFork();
}
