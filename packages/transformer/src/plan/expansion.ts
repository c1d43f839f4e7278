import type ts from "typescript";
import type { MacroCandidate } from "../1-find/macro-candidates.js";
import type { Code } from "../4-emit/code.js";
import type { Emitted } from "../4-emit/marker-calls.js";

interface Edit extends Emitted {
  /** The parts of the node that are not in its expansion. */
  readonly dropped: readonly ts.Node[];
}

export interface CallExpansion extends Edit {
  /** The expression takes the place of the call or of its callee, or is a new first argument. */
  readonly kind: "call" | "callee" | "argument";
  readonly node: ts.CallExpression;
}

/** The expression is a macro's new first parameter. */
export interface ParameterExpansion extends Edit {
  readonly kind: "parameter";
  readonly node: MacroCandidate["node"];
}

/** The expression goes around the node, which is its one argument. */
export interface WrappingExpansion extends Edit {
  readonly kind: "wrapping";
  readonly node: ts.Identifier | ts.StringLiteral | ts.ShorthandPropertyAssignment;
}

export type Expansion = CallExpansion | ParameterExpansion | WrappingExpansion;

export function isOfCall(expansion: Expansion): expansion is CallExpansion {
  return expansion.kind !== "parameter" && expansion.kind !== "wrapping";
}

/** The generated functions in the order of the file's end, each with the call that it is for. */
export function helpersOf(expansions: readonly Expansion[]): { helper: Code; call: ts.Node }[] {
  return expansions.flatMap(({ helpers = [], node: call }) =>
    helpers.map((helper) => ({ helper, call })),
  );
}
