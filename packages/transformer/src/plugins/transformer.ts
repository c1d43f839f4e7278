import type ts from "typescript";
import { findUntypedMarkers } from "../1-find/untyped.js";
import { rewriteTree } from "../5-rewrite/rewrite-tree.js";
import type { TypeScript } from "../compiler.js";
import { formatDiagnostics, toDiagnostic, type Problem } from "../diagnostics/problem.js";
import { planFile } from "../plan/plan-file.js";
import { instanceFor } from "./instance.js";

export interface TransformerOptions {
  /** The instance that is compiling. By default, the `typescript` that the source files resolve. */
  readonly ts?: TypeScript | undefined;
  /** Takes each marker error. Without it, a file's errors are thrown, which fails the build. */
  readonly addDiagnostic?: ((diagnostic: ts.Diagnostic) => unknown) | undefined;
}

function report(
  ts: TypeScript,
  problems: readonly Problem[],
  { addDiagnostic }: TransformerOptions,
): void {
  const diagnostics = problems.map((problem) => toDiagnostic(ts, problem));
  if (addDiagnostic) diagnostics.forEach((diagnostic) => addDiagnostic(diagnostic));
  else if (diagnostics.length > 0) {
    throw new Error(`inputln:\n${formatDiagnostics(ts, diagnostics)}`);
  }
}

/** A build may have the transformer twice, from two copies of this code, and a macro must not gain two parameters. */
const EXPANDED = Symbol.for("inputln.expanded");

/** `checker` is `undefined` in a host that compiles with no types. */
export function transformerFor(
  getChecker: () => ts.TypeChecker | undefined,
  options: TransformerOptions,
): ts.TransformerFactory<ts.SourceFile> {
  let instance = options.ts;
  return (context) => (current) => {
    const ts = (instance ??= instanceFor(current));
    const checker = getChecker();
    const file = ts.getOriginalNode(current) as ts.SourceFile;
    if (!checker) {
      report(ts, findUntypedMarkers(ts, undefined, file), options);
      return current;
    }
    const done = (Reflect.get(context, EXPANDED) ?? new Set()) as Set<ts.SourceFile>;
    if (done.has(file)) return current;
    Reflect.set(context, EXPANDED, done.add(file));
    const compiler = { ts, checker, options: context.getCompilerOptions() };
    const plan = planFile(compiler, file);
    report(ts, plan.problems, options);
    return plan.expansions.length > 0 ? rewriteTree(compiler, plan, current, context) : current;
  };
}
