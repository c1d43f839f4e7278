import type ts from "typescript";
import { candidateNames } from "../1-find/candidates.js";
import { findCalls } from "../1-find/find-calls.js";
import { findUntypedMarkers } from "../1-find/untyped.js";
import { FileNames } from "../4-emit/names.js";
import { compilerOf, type Compiler, type TypeScript } from "../compiler.js";
import { isWarning } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import { indexIdentifiers, unusedImports } from "./identifiers.js";
import { planCall, type Expansion } from "./plan-call.js";

/** All that is to be done to one file. Every host works from this, so all give the same code. */
export interface Plan {
  readonly file: ts.SourceFile;
  /** In source order; a call in another's arguments comes after it. */
  readonly expansions: readonly Expansion[];
  /** The alias of each module to import, by specifier. */
  readonly imports: ReadonlyMap<string, string>;
  /** The imported names that nothing uses once the markers are expanded. */
  readonly unusedImports: ReadonlySet<ts.Identifier>;
  /** The errors. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
}

export function planFile(compiler: Compiler, file: ts.SourceFile): Plan {
  const problems = file.isDeclarationFile
    ? []
    : findUntypedMarkers(compiler.ts, compiler.checker, file);
  const candidates = file.isDeclarationFile ? new Set<string>() : candidateNames(compiler, file);
  const calls = candidates.size > 0 ? findCalls(compiler, file, candidates, problems) : [];
  if (calls.length === 0) {
    return {
      file,
      expansions: [],
      imports: new Map(),
      unusedImports: new Set(),
      problems,
      warnings: [],
    };
  }

  const identifiers = indexIdentifiers(compiler.ts, file);
  const names = new FileNames(identifiers.byText.keys(), identifiers.declared);
  const expansions = calls.flatMap((call) => planCall(compiler, call, names, problems) ?? []);
  problems.sort((a, b) => a.node.pos - b.node.pos);
  return {
    file,
    expansions,
    imports: expansions.length > 0 ? names.imports : new Map(),
    unusedImports: unusedImports(compiler, file, identifiers, expansions),
    problems: problems.filter((problem) => !isWarning(problem)),
    warnings: problems.filter(isWarning),
  };
}

const plans = new WeakMap<ts.Program, Map<ts.SourceFile, Plan>>();

/** As `planFile`, once for each file of a program, for the hosts that ask again and again. */
export function cachedPlan(ts: TypeScript, program: ts.Program, file: ts.SourceFile): Plan {
  const known = plans.get(program) ?? new Map<ts.SourceFile, Plan>();
  const plan = known.get(file) ?? planFile(compilerOf(ts, program), file);
  plans.set(program, known.set(file, plan));
  return plan;
}
