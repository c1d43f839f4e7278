import type ts from "typescript";
import { findCalls, type FoundCalls } from "../1-find/find-calls.js";
import { namesToResolve } from "../1-find/names-to-resolve.js";
import { findUnresolvedMarkerImports } from "../1-find/unresolved-imports.js";
import { isMacro } from "../2-analyse/macros/deferred-calls.js";
import { mentions } from "../4-emit/inspect.js";
import { FileNames } from "../4-emit/names.js";
import { isRuntimeEntry } from "../4-emit/runtime-entries.js";
import { type Compiler, compilerOf, type TypeScript } from "../compiler.js";
import { messages, isWarning } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Expansion } from "./expansion.js";
import { indexIdentifiers, unusedImports } from "./identifiers.js";
import { planCall } from "./plan-call.js";
import { planDefinition } from "./plan-definition.js";
import { planMacroCall } from "./plan-macro-call.js";

/** All that is to be done to one file. Every host works from this, so all give the same code. */
export interface Plan {
  readonly file: ts.SourceFile;
  /** In source order; a call in another's arguments comes after it. */
  readonly expansions: readonly Expansion[];
  /** The definition of each macro that the file calls, wherever that is. */
  readonly macros: readonly ts.Node[];
  /** The alias of each module to import, by specifier. */
  readonly imports: ReadonlyMap<string, string>;
  /** The imported names that nothing uses once the markers are expanded. */
  readonly unusedImports: ReadonlySet<ts.Identifier>;
  /** The errors. */
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** The definitions come first, since they claim the calls that depend on their type parameters. */
function planFound(
  compiler: Compiler,
  found: FoundCalls,
  names: FileNames,
  diagnostics: Diagnostic[],
): Expansion[] {
  const inBodies = found.definitions.flatMap((macro) =>
    planDefinition(compiler, macro, names, diagnostics),
  );
  const claimed = new Set<ts.Node>(inBodies.map(({ node }) => node));
  const markers = found.calls
    .filter(({ node }) => !claimed.has(node))
    .flatMap((call) => planCall(compiler, call, names, diagnostics) ?? []);
  const macroCalls = found.macroReferences.flatMap(({ candidate, name, node }) => {
    if (!node) diagnostics.push({ ...messages.markerAsValue(candidate.name), node: name });
    return node && !claimed.has(node)
      ? (planMacroCall(compiler, candidate, node, names, diagnostics) ?? [])
      : [];
  });
  return [...inBodies, ...markers, ...macroCalls].sort(
    (a, b) => a.node.pos - b.node.pos || b.node.end - a.node.end,
  );
}

function usedImports(imports: Plan["imports"], expansions: readonly Expansion[]): Plan["imports"] {
  const all = expansions.flatMap(({ expression, helpers = [] }) => [expression, ...helpers]);
  const isUsed = ([specifier, alias]: readonly [string, string]): boolean =>
    all.some((each) => !isRuntimeEntry(specifier) || mentions(each, alias));
  return new Map([...imports].filter(isUsed));
}

export function planFile(compiler: Compiler, file: ts.SourceFile): Plan {
  const isSource = !file.isDeclarationFile;
  const all = findCalls(compiler, file, isSource ? namesToResolve(compiler, file) : new Set());
  const found = {
    ...all,
    macroReferences: all.macroReferences.filter(({ candidate }) => isMacro(compiler, candidate)),
  };
  const diagnostics = [
    ...(isSource ? findUnresolvedMarkerImports(compiler.ts, compiler.checker, file) : []),
    ...found.diagnostics,
  ];
  const macros = found.macroReferences.map(({ candidate }) => candidate.node);
  if (found.calls.length + found.macroReferences.length === 0) {
    return {
      file,
      expansions: [],
      macros,
      imports: new Map(),
      unusedImports: new Set(),
      errors: diagnostics,
      warnings: [],
    };
  }

  const identifiers = indexIdentifiers(compiler.ts, file);
  const names = new FileNames(identifiers.byText.keys(), identifiers.declared);
  const expansions = planFound(compiler, found, names, diagnostics);
  diagnostics.sort((a, b) => a.node.pos - b.node.pos);
  return {
    file,
    expansions,
    macros,
    imports: usedImports(names.imports, expansions),
    unusedImports: unusedImports(compiler, file, identifiers, expansions),
    errors: diagnostics.filter((diagnostic) => !isWarning(diagnostic)),
    warnings: diagnostics.filter(isWarning),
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
