import type ts from "typescript";
import type { Candidate } from "../1-find/macros.js";
import type { Code } from "../4-emit/code.js";
import type { Emitted } from "../4-emit/markers.js";

interface Edit extends Emitted {
  /** The parts of the node that are not in its expansion. */
  readonly dropped: readonly ts.Node[];
}

export interface CallExpansion extends Edit {
  /** The expression takes the place of the call or of its callee, or is one more argument. */
  readonly kind: "call" | "callee" | "argument";
  readonly node: ts.CallExpression;
}

/** The expression is the declaration that a macro's body starts with. */
export interface BodyExpansion extends Edit {
  readonly kind: "body";
  readonly node: Candidate["node"];
}

export type Expansion = CallExpansion | BodyExpansion;

/** The generated functions in the order of the file's end, each with the call that it is for. */
export function helpersOf(expansions: readonly Expansion[]): { helper: Code; call: ts.Node }[] {
  return expansions.flatMap(({ helpers = [], node: call }) =>
    helpers.map((helper) => ({ helper, call })),
  );
}
