// Finds the calls in a macro's body that depend on its type parameters. They cannot be expanded
// where they stand, so each call of the macro supplies a reader for each of them.
import type ts from "typescript";
import { namesToResolve } from "../../1-find/names-to-resolve.js";
import { findCalls, type FoundCalls, type MarkerCall } from "../../1-find/find-calls.js";
import {
  asMacroCandidate,
  enclosingMacroCandidates,
  type MacroCandidate,
} from "../../1-find/macro-candidates.js";
import type { Marker } from "../../1-find/markers.js";
import type { Compiler } from "../../compiler.js";
import { inferredType } from "../context/inferred-shape.js";
import { typeArgumentsOf, typeParametersOf } from "./type-arguments.js";
import { containsTypeParameter } from "./type-walk.js";

/** A call of a marker or of a macro candidate, whose types contain a candidate's type parameter. */
interface DependentCall {
  readonly node: ts.CallExpression;
  readonly callee: Marker | MacroCandidate;
}

/** A dependent call of a marker or of a real macro. Its expansion is deferred to the callers. */
export interface DeferredCall extends DependentCall {
  /**
   * The property under which the macro's callers pass the reader for this call. The name starts
   * with `$`, so that no ordinary argument of an unexpanded call is taken for the readers.
   */
  readonly key: string;
}

/** The types that decide what a marker's call reads. */
function typesReadBy(compiler: Compiler, { marker, node }: MarkerCall): (ts.Type | undefined)[] {
  const { checker } = compiler;
  const written = node.typeArguments?.[0];
  if (marker === "$scanline") return [];
  if (marker === "$scan") {
    return [node, ...node.arguments].map((each) => checker.getTypeAtLocation(each));
  }
  return [written ? checker.getTypeFromTypeNode(written) : inferredType(compiler, marker, node)];
}

function typeArgumentTypes(
  compiler: Compiler,
  callee: MacroCandidate,
  call: ts.CallExpression,
): ts.Type[] {
  return [...typeArgumentsOf(compiler, callee, call).values()].map(({ type }) => type);
}

function callsIn(compiler: Compiler, root: ts.Node): FoundCalls {
  return findCalls(compiler, root, namesToResolve(compiler, root.getSourceFile()));
}

/** The enclosing macros' type parameters that reach a call. The inner macro may read those too. */
function capturedTypeParameters(compiler: Compiler, macro: MacroCandidate): ts.Type[] {
  return enclosingMacroCandidates(compiler.ts, macro.node).flatMap((outer) => {
    const { calls, macroReferences } = callsIn(compiler, outer.node);
    const usedTypes = [
      ...calls.flatMap((call) => typesReadBy(compiler, call)),
      ...macroReferences.flatMap(({ candidate, node }) =>
        node ? typeArgumentTypes(compiler, candidate, node) : [],
      ),
    ];
    return typeParametersOf(compiler, outer).filter((parameter) =>
      usedTypes.some((type) => type && containsTypeParameter(compiler, type, [parameter])),
    );
  });
}

/** The innermost macro candidate around a call that has a type parameter occurring in `types`. */
function owningCandidate(
  compiler: Compiler,
  call: ts.Node,
  types: readonly (ts.Type | undefined)[],
): ts.Node | undefined {
  return compiler.ts.findAncestor(call, (node) => {
    const candidate = asMacroCandidate(compiler.ts, node);
    const parameters = candidate && typeParametersOf(compiler, candidate);
    return (
      parameters !== undefined &&
      types.some((type) => type && containsTypeParameter(compiler, type, parameters))
    );
  });
}

const dependentCallCache = new WeakMap<ts.TypeChecker, Map<ts.Node, DependentCall[]>>();

/** The calls of markers and of other candidates that depend on the candidate's type parameters. */
function dependentCalls(compiler: Compiler, { node: root }: MacroCandidate): DependentCall[] {
  const byNode = dependentCallCache.get(compiler.checker) ?? new Map<ts.Node, DependentCall[]>();
  const cached = byNode.get(root);
  if (cached) return cached;

  const found = callsIn(compiler, root);
  const calls: DependentCall[] = [
    ...found.calls
      .filter((call) => owningCandidate(compiler, call.node, typesReadBy(compiler, call)) === root)
      .map(({ marker, node }) => ({ callee: marker, node })),
    ...found.macroReferences.flatMap(({ candidate, node }) => {
      if (!node) return [];
      const types = [
        ...typeArgumentTypes(compiler, candidate, node),
        ...capturedTypeParameters(compiler, candidate),
      ];
      return owningCandidate(compiler, node, types) === root ? [{ callee: candidate, node }] : [];
    }),
  ].sort((a, b) => a.node.pos - b.node.pos);
  dependentCallCache.set(compiler.checker, byNode.set(root, calls));
  return calls;
}

/** Whether a type parameter of the function reaches a marker, directly or through other macros. */
export function isMacro(
  compiler: Compiler,
  candidate: MacroCandidate,
  seen = new Set<ts.Node>(),
): boolean {
  if (seen.has(candidate.node)) return false;
  seen.add(candidate.node);
  return dependentCalls(compiler, candidate).some(
    ({ callee }) => typeof callee === "string" || isMacro(compiler, callee, seen),
  );
}

/** The calls that a macro's callers supply readers for, in source order. Only a macro has any. */
export function deferredCallsOf(compiler: Compiler, macro: MacroCandidate): DeferredCall[] {
  const keys = new Set<string>();
  return dependentCalls(compiler, macro)
    .filter(({ callee }) => typeof callee === "string" || isMacro(compiler, callee))
    .map((call) => {
      const stem = typeof call.callee === "string" ? call.callee : call.callee.name;
      let key = stem;
      for (let n = 2; keys.has(key); n++) key = `${stem}${n}`;
      keys.add(key);
      return { ...call, key };
    });
}
