// An incremental build keeps the errors of a file's last emit until it emits that file again. A
// marker's error may be fixed by an edit in any other file, so a file that has one must be emitted
// again in the next build.
import { rmSync } from "node:fs";
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { findStaleFiles } from "./stale-outputs.js";
import { createMarkerTransformer, type TransformerOptions } from "./transformer.js";

/** What ts-patch and ttypescript pass to a plugin. They make the plugin anew for each emit. */
export interface PluginExtras extends TransformerOptions {
  /** The diagnostics added so far for this program. The host appends them to every later emit's. */
  readonly diagnostics?: readonly ts.Diagnostic[];
  /** The part of TypeScript that ts-patch has patched, such as "tsc". */
  readonly library?: string;
  readonly removeDiagnostic?: (index: number) => unknown;
}

/** For each program whose stale files were emitted again, their errors that are yet to be shown. */
const unreportedErrors = new WeakMap<ts.Program, ts.Diagnostic[]>();
/** The .tsbuildinfo files whose removal is already scheduled. */
const pendingRemovals = new Set<string>();

function isIncremental(options: ts.CompilerOptions): boolean {
  return Boolean(options.incremental || options.composite || options.watch || options.tscBuild);
}

function dropEarlierErrors({ diagnostics = [], removeDiagnostic }: PluginExtras): void {
  for (let i = diagnostics.length - 1; i >= 0; i--) {
    if (diagnostics[i]?.source === "inputln") removeDiagnostic?.(i);
  }
}

/**
 * Makes the next build emit the file again: a watcher sees a new version of it, and a new process
 * finds no .tsbuildinfo.
 */
function forceNextEmit(ts: TypeScript, options: ts.CompilerOptions, file: ts.SourceFile): void {
  (file as { version?: string }).version = `inputln ${Date.now()}`;
  // There is no path unless this build writes the file. Under `--watch` alone, a .tsbuildinfo
  // belongs to another build.
  const buildInfo = ts.getTsBuildInfoEmitOutputFilePath(options);
  if (buildInfo === undefined || pendingRemovals.has(buildInfo)) return;
  // The .tsbuildinfo is written after the emit, and then the compiler either exits or waits.
  const remove = (): void => {
    process.off("exit", remove);
    pendingRemovals.delete(buildInfo);
    rmSync(buildInfo, { force: true });
  };
  pendingRemovals.add(buildInfo);
  process.on("exit", remove).nextTick(remove);
}

/** The transformer for one emit under ts-patch. In an incremental build it renews stale outputs. */
export function createIncrementalTransformer(
  program: ts.Program,
  extras: PluginExtras,
): ts.TransformerFactory<ts.SourceFile> {
  const { ts, addDiagnostic } = extras;
  const options = program.getCompilerOptions();
  const getChecker = (): ts.TypeChecker => program.getTypeChecker();
  if (!ts || !isIncremental(options)) return createMarkerTransformer(getChecker, extras);

  if (!unreportedErrors.has(program)) {
    // The entry is made first, since each of the emits below calls this function again.
    unreportedErrors.set(program, []);
    unreportedErrors.set(
      program,
      findStaleFiles(ts, program).flatMap((file) => program.emit(file).diagnostics),
    );
  }
  if (!addDiagnostic) return createMarkerTransformer(getChecker, extras);
  dropEarlierErrors(extras);

  let hasErrors = false;
  const add = (diagnostic: ts.Diagnostic): void => {
    hasErrors = true;
    addDiagnostic(diagnostic);
  };
  const factory = createMarkerTransformer(getChecker, { ts, addDiagnostic: add });
  return (context) => (file) => {
    // The errors are added only here, since an emit of declarations alone runs no transformer and
    // prints none.
    unreportedErrors.get(program)?.splice(0).forEach(add);
    const transformed = factory(context)(file);
    if (hasErrors) forceNextEmit(ts, options, ts.getOriginalNode(file) as ts.SourceFile);
    return transformed;
  };
}
