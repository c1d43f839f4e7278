// What in a macro's body depends on its type arguments, and so is left to each call to supply.
import type ts from "typescript";
import { candidateNames } from "../../1-find/candidates.js";
import { findCalls, type Found, type MarkerCall } from "../../1-find/find-calls.js";
import { asCandidate, candidatesAround, type Candidate } from "../../1-find/macros.js";
import type { Marker } from "../../1-find/markers.js";
import type { Compiler } from "../../compiler.js";
import { inferredType } from "../context/inferred-shape.js";
import { typeArgumentsOf, typeParametersOf } from "./type-arguments.js";
import { mentions } from "./type-walk.js";

interface Call {
  readonly node: ts.CallExpression;
  readonly callee: Marker | Candidate;
}

export interface Use extends Call {
  /** What the body and its callers both know its reader as. No other argument has such a `$` name. */
  readonly key: string;
}

function typesOfMarker(compiler: Compiler, { marker, node }: MarkerCall): (ts.Type | undefined)[] {
  const { checker } = compiler;
  const written = node.typeArguments?.[0];
  if (marker === "$scanline") return [];
  if (marker === "$scan") {
    return [node, ...node.arguments].map((each) => checker.getTypeAtLocation(each));
  }
  return [written ? checker.getTypeFromTypeNode(written) : inferredType(compiler, marker, node)];
}

function typesOfCall(compiler: Compiler, callee: Candidate, call: ts.CallExpression): ts.Type[] {
  return [...typeArgumentsOf(compiler, callee, call).values()].map(({ type }) => type);
}

function callsIn(compiler: Compiler, root: ts.Node): Found {
  return findCalls(compiler, root, candidateNames(compiler, root.getSourceFile()));
}

/** The type parameters of the macros around one, which it may read as it does its own. */
function capturedBy(compiler: Compiler, macro: Candidate): ts.Type[] {
  return candidatesAround(compiler.ts, macro.node).flatMap((outer) => {
    const { calls, mentions: others } = callsIn(compiler, outer.node);
    const read = [
      ...calls.flatMap((call) => typesOfMarker(compiler, call)),
      ...others.flatMap(({ candidate, node }) =>
        node ? typesOfCall(compiler, candidate, node) : [],
      ),
    ];
    return typeParametersOf(compiler, outer).filter((parameter) =>
      read.some((type) => type && mentions(compiler, type, [parameter])),
    );
  });
}

/** The innermost candidate around a call whose type parameters are in its types. */
function ownerOf(
  compiler: Compiler,
  call: ts.Node,
  types: readonly (ts.Type | undefined)[],
): ts.Node | undefined {
  return compiler.ts.findAncestor(call, (node) => {
    const candidate = asCandidate(compiler.ts, node);
    const parameters = candidate && typeParametersOf(compiler, candidate);
    return (
      parameters !== undefined && types.some((type) => type && mentions(compiler, type, parameters))
    );
  });
}

const known = new WeakMap<ts.TypeChecker, Map<ts.Node, Call[]>>();

/** The calls of markers, and of other candidates, that depend on this one's type parameters. */
function dependentCalls(compiler: Compiler, { node: root }: Candidate): Call[] {
  const byNode = known.get(compiler.checker) ?? new Map<ts.Node, Call[]>();
  const cached = byNode.get(root);
  if (cached) return cached;

  const found = callsIn(compiler, root);
  const calls: Call[] = [
    ...found.calls
      .filter((call) => ownerOf(compiler, call.node, typesOfMarker(compiler, call)) === root)
      .map(({ marker, node }) => ({ callee: marker, node })),
    ...found.mentions.flatMap(({ candidate, node }) => {
      if (!node) return [];
      const types = [...typesOfCall(compiler, candidate, node), ...capturedBy(compiler, candidate)];
      return ownerOf(compiler, node, types) === root ? [{ callee: candidate, node }] : [];
    }),
  ].sort((a, b) => a.node.pos - b.node.pos);
  known.set(compiler.checker, byNode.set(root, calls));
  return calls;
}

/** Whether a type parameter of the function reaches a marker, through however many others. */
export function isMacro(
  compiler: Compiler,
  candidate: Candidate,
  seen = new Set<ts.Node>(),
): boolean {
  if (seen.has(candidate.node)) return false;
  seen.add(candidate.node);
  return dependentCalls(compiler, candidate).some(
    ({ callee }) => typeof callee === "string" || isMacro(compiler, callee, seen),
  );
}

/** In source order. A function that has none is no macro. */
export function usesOf(compiler: Compiler, macro: Candidate): Use[] {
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
