// Compiles a module that is in no file, and runs it here on the real runtime.
import { join } from "node:path";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { emitFile, Project, RUNTIME_DIRECTORY } from "#transformer";
import { lazyRequire } from "../base/lazy-require.js";
import { resolveRuntime } from "./resolve.js";

const VIRTUAL_PATH = join(RUNTIME_DIRECTORY, "..", "trial.ts").replaceAll("\\", "/");

let previous: Project | undefined;

function loadRuntime(specifier: string): unknown {
  return lazyRequire(resolveRuntime(specifier, false) ?? specifier);
}

/**
 * Returns the module's exports, or `undefined` if it has a compile error. The module may import
 * only `inputln`.
 */
export function loadInMemory(source: string): unknown {
  const system: ts.System = {
    ...ts.sys,
    readFile: (path) => (path === VIRTUAL_PATH ? source : ts.sys.readFile(path)),
  };
  const project = (previous = new Project({
    config: undefined,
    roots: [VIRTUAL_PATH],
    system,
    previous,
  }));
  const file = project.getSourceFile(VIRTUAL_PATH);
  if (!file || project.allDiagnostics().length > 0) return undefined;
  const exports = {};
  const { code } = emitFile(project, file, { format: "commonjs" });
  (compileFunction(code, ["require", "exports"]) as (...args: unknown[]) => void)(
    loadRuntime,
    exports,
  );
  return exports;
}
