import NodeModule, { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGES } from "../base/places.js";
import type { Module } from "../modules/module.js";
import type { Compiled } from "../cache/programs.js";
import { explainCrash } from "./crashes.js";
import { installForRun, installImportHooks } from "./install.js";
import { adopt, withMap } from "./registry.js";
import { load, type Loading } from "./require-hooks.js";
import { noteUnreadInput } from "./unread.js";

/** Whether Node finds this same runtime, and its own modules, for all that an ES module imports. */
function needsNoHooks({ path, links, needsHooks, wrapperNames }: Module): boolean {
  if (needsHooks || wrapperNames.length > 0) return false;
  const manifest = join(PACKAGES, "../package.json");
  try {
    const isRuntime = Object.values(links).every((link) => link?.kind === "runtime");
    return isRuntime && createRequire(path).resolve("inputln/package.json") === manifest;
  } catch {
    return false;
  }
}

function start(entry: Module): unknown {
  const { path, format, code } = entry;
  if (format !== "module") return load(path, true).finished;
  // On Node 20, the thread of the import hooks takes as long to start as Node does.
  if (process.version.startsWith("v20.") && needsNoHooks(entry)) {
    return Promise.resolve().then(() =>
      (new NodeModule(path) as Loading)._compile(withMap(code, entry), path, "module"),
    );
  }
  installImportHooks(path);
  return import(pathToFileURL(path).href);
}

/** As Node does for a top-level `await` that never settles. */
function failUnsettled(): void {
  process.exitCode ??= 13;
}

/** Runs in this process, so stdin, the terminal, signals and the exit status are the program's own. */
export function launch(
  { modules, warnings }: Compiled,
  args: readonly string[],
  onExit = noteUnreadInput,
): void {
  const [entry] = modules as [Module];
  for (const warning of warnings) console.error(warning);
  adopt(modules);
  installForRun();
  process.argv = [process.execPath, entry.path, ...args];
  // Deep enough to reach the program's own frames from inside the reader.
  Error.stackTraceLimit = 25;
  process.on("uncaughtExceptionMonitor", explainCrash).on("exit", onExit);

  const finished = start(entry);
  if (!(finished instanceof Promise)) return;
  process.on("beforeExit", failUnsettled);
  void finished.finally(() => process.off("beforeExit", failUnsettled));
}
