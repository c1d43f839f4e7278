import type ts from "typescript";
import { findUnresolvedMarkerImports } from "../1-find/unresolved-imports.js";
import { rewriteTree } from "../5-rewrite/rewrite-tree.js";
import type { TypeScript } from "../compiler.js";
import {
  formatDiagnostics,
  toTypeScriptDiagnostic,
  type Diagnostic,
} from "../diagnostics/diagnostic.js";
import { planFile } from "../plan/plan-file.js";
import { findTypeScriptFor } from "./find-typescript.js";

export interface TransformerOptions {
  /** The `typescript` module that is compiling. By default, the one that the source files resolve. */
  readonly ts?: TypeScript | undefined;
  /** Receives each marker error. By default a file's errors are thrown, which fails the build. */
  readonly addDiagnostic?: ((diagnostic: ts.Diagnostic) => unknown) | undefined;
}

function report(
  ts: TypeScript,
  errors: readonly Diagnostic[],
  { addDiagnostic }: TransformerOptions,
): void {
  const diagnostics = errors.map((diagnostic) => toTypeScriptDiagnostic(ts, diagnostic));
  if (addDiagnostic) diagnostics.forEach((diagnostic) => addDiagnostic(diagnostic));
  else if (diagnostics.length > 0) {
    throw new Error(`inputln:\n${formatDiagnostics(ts, diagnostics)}`);
  }
}

/**
 * The key under which a transformation context records its expanded files. A build may run the
 * transformer twice, even from two copies of this package, and a macro must not gain its parameter
 * twice.
 */
const EXPANDED = Symbol.for("inputln.expanded");

/** The transformer that expands markers. In a transpile-only host, `getChecker` gives nothing. */
export function createMarkerTransformer(
  getChecker: () => ts.TypeChecker | undefined,
  options: TransformerOptions,
): ts.TransformerFactory<ts.SourceFile> {
  let instance = options.ts;
  return (context) => (current) => {
    const ts = (instance ??= findTypeScriptFor(current));
    const checker = getChecker();
    const file = ts.getOriginalNode(current) as ts.SourceFile;
    if (!checker) {
      report(ts, findUnresolvedMarkerImports(ts, undefined, file), options);
      return current;
    }
    const expandedFiles = (Reflect.get(context, EXPANDED) ?? new Set()) as Set<ts.SourceFile>;
    if (expandedFiles.has(file)) return current;
    Reflect.set(context, EXPANDED, expandedFiles.add(file));
    const compiler = { ts, checker, options: context.getCompilerOptions() };
    const plan = planFile(compiler, file);
    report(ts, plan.errors, options);
    return plan.expansions.length > 0 ? rewriteTree(compiler, plan, current, context) : current;
  };
}
