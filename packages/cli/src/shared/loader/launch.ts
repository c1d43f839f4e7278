import NodeModule, { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGES_DIRECTORY } from "../base/directories.js";
import type { CompiledModule } from "../modules/module.js";
import type { CompiledProgram } from "../cache/programs.js";
import type { CommonJsModule } from "./commonjs.js";
import { explainCrash } from "./crashes.js";
import { installForRun, installImportHooks } from "./install.js";
import { registerModules, withSourceMap } from "./registry.js";
import { load } from "./require-hooks.js";
import { warnOfUnreadInput } from "./unread.js";

/**
 * Whether an ES module imports only Node's own modules and the runtime, and Node would resolve the
 * latter to this installation.
 */
function canRunWithoutHooks({ path, links, needsHooks, wrapperNames }: CompiledModule): boolean {
  if (needsHooks || wrapperNames.length > 0) return false;
  const manifest = join(PACKAGES_DIRECTORY, "../package.json");
  try {
    const importsOnlyRuntime = Object.values(links).every((link) => link?.kind === "runtime");
    return importsOnlyRuntime && createRequire(path).resolve("inputln/package.json") === manifest;
  } catch {
    return false;
  }
}

function startEntry(entry: CompiledModule): unknown {
  const { path, format, code } = entry;
  if (format !== "module") return load(path, true).finished;
  // On Node 20, the thread of the import hooks takes as long to start as Node does.
  if (process.version.startsWith("v20.") && canRunWithoutHooks(entry)) {
    return Promise.resolve().then(() =>
      (new NodeModule(path) as CommonJsModule)._compile(withSourceMap(code, entry), path, "module"),
    );
  }
  installImportHooks(path);
  return import(pathToFileURL(path).href);
}

/** Sets the status that Node gives for a top-level `await` that never settles. */
function exitAsUnsettled(): void {
  process.exitCode ??= 13;
}

/**
 * Runs the program in this process, so that stdin, the terminal, signals and the exit status are
 * its own.
 */
export function launch(
  { modules, warnings }: CompiledProgram,
  args: readonly string[],
  onExit = warnOfUnreadInput,
): void {
  const [entry] = modules as [CompiledModule];
  for (const warning of warnings) console.error(warning);
  registerModules(modules);
  installForRun();
  process.argv = [process.execPath, entry.path, ...args];
  // The stack trace must be deep enough to reach the program's own frames from inside the reader.
  Error.stackTraceLimit = 25;
  process.on("uncaughtExceptionMonitor", explainCrash).on("exit", onExit);

  const finished = startEntry(entry);
  if (!(finished instanceof Promise)) return;
  process.on("beforeExit", exitAsUnsettled);
  void finished.finally(() => process.off("beforeExit", exitAsUnsettled));
}
