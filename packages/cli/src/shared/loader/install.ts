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

/**
 * Makes each new worker load our hooks. A worker has loaders of its own, and does not see changes
 * to `process.execArgv`.
 */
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

/**
 * Makes a fork that is given its own `execArgv` load our hooks. Any other inherits them from
 * `process.execArgv`.
 */
function patchFork(): void {
  const childProcess = lazyRequire<typeof import("node:child_process")>("node:child_process");
  const fork = childProcess.fork as (...args: unknown[]) => unknown;
  const withLoader = (argument: unknown): unknown => {
    const { execArgv } = (argument ?? {}) as { execArgv?: string[] };
    const isMissing = Array.isArray(execArgv) && !execArgv.includes(REGISTER_ARGS[1]);
    return isMissing
      ? { ...(argument as object), execArgv: [...execArgv, ...REGISTER_ARGS] }
      : argument;
  };
  Object.assign(childProcess, { fork: (...args: unknown[]) => fork(...args.map(withLoader)) });
  NodeModule.syncBuiltinESMExports();
}

/**
 * Whether the program may use one of these modules of Node's. Patching one means loading it, which
 * most programs need not pay for. A false positive only costs that time.
 */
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
