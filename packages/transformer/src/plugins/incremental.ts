// An incremental build keeps the errors of a file's last emit until it emits that file again. A
// marker error may be mended in any other file, so what it touched must not be kept.
import { rmSync } from "node:fs";
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { staleFiles } from "./stale-outputs.js";
import { transformerFor, type TransformerOptions } from "./transformer.js";

/** What ts-patch and ttypescript pass to a plugin. They make the plugin anew for each emit. */
export interface PluginExtras extends TransformerOptions {
  /** All that was added for this program, which is appended to the result of every later emit. */
  readonly diagnostics?: readonly ts.Diagnostic[];
  /** The part of TypeScript that ts-patch has patched, such as "tsc". */
  readonly library?: string;
  readonly removeDiagnostic?: (index: number) => unknown;
}

/** For each program whose stale files were emitted, their errors that are yet to be reported. */
const carried = new WeakMap<ts.Program, ts.Diagnostic[]>();
const pendingRemovals = new Set<string>();

function isIncremental(options: ts.CompilerOptions): boolean {
  return Boolean(options.incremental || options.composite || options.watch || options.tscBuild);
}

function dropEarlierErrors({ diagnostics = [], removeDiagnostic }: PluginExtras): void {
  for (let i = diagnostics.length - 1; i >= 0; i--) {
    if (diagnostics[i]?.source === "inputln") removeDiagnostic?.(i);
  }
}

/** Makes the next build emit the file: a watcher sees a new version, and a new process no record. */
function emitNextTime(ts: TypeScript, options: ts.CompilerOptions, file: ts.SourceFile): void {
  (file as { version?: string }).version = `inputln ${Date.now()}`;
  // None, unless this build writes one: under `--watch` alone, a file of that name is another's.
  const buildInfo = ts.getTsBuildInfoEmitOutputFilePath(options);
  if (buildInfo === undefined || pendingRemovals.has(buildInfo)) return;
  // The record is written after the emit, and then the compiler either exits or waits.
  const remove = (): void => {
    process.off("exit", remove);
    pendingRemovals.delete(buildInfo);
    rmSync(buildInfo, { force: true });
  };
  pendingRemovals.add(buildInfo);
  process.on("exit", remove).nextTick(remove);
}

/** The transformer for one emit under ts-patch, which keeps incremental builds true. */
export function pluginTransformer(
  program: ts.Program,
  extras: PluginExtras,
): ts.TransformerFactory<ts.SourceFile> {
  const { ts, addDiagnostic } = extras;
  const options = program.getCompilerOptions();
  const getChecker = (): ts.TypeChecker => program.getTypeChecker();
  if (!ts || !isIncremental(options)) return transformerFor(getChecker, extras);

  if (!carried.has(program)) {
    // First, since each of these emits makes the plugin again.
    carried.set(program, []);
    carried.set(
      program,
      staleFiles(ts, program).flatMap((file) => program.emit(file).diagnostics),
    );
  }
  if (!addDiagnostic) return transformerFor(getChecker, extras);
  dropEarlierErrors(extras);

  let hasErrors = false;
  const add = (diagnostic: ts.Diagnostic): void => {
    hasErrors = true;
    addDiagnostic(diagnostic);
  };
  const factory = transformerFor(getChecker, { ts, addDiagnostic: add });
  return (context) => (file) => {
    // Not sooner: an emit of declarations alone, which transforms nothing, shows no errors.
    carried.get(program)?.splice(0).forEach(add);
    const transformed = factory(context)(file);
    if (hasErrors) emitNextTime(ts, options, ts.getOriginalNode(file) as ts.SourceFile);
    return transformed;
  };
}
