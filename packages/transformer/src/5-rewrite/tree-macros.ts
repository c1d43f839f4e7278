import type ts from "typescript";
import type { Candidate } from "../1-find/macros.js";
import type { TypeScript } from "../compiler.js";

type Macro = Candidate["node"];

/** The macro with `first` before its parameters. The compiler drops a `this` among them wherever it is. */
export function withFirstParameter(
  ts: TypeScript,
  macro: Macro,
  first: ts.ParameterDeclaration,
): ts.Node {
  const { factory } = ts;
  const { asteriskToken, name, typeParameters, type } = macro;
  const modifiers = ts.getModifiers(macro);
  const signature = [typeParameters, [first, ...macro.parameters], type] as const;
  if (ts.isArrowFunction(macro)) {
    return factory.updateArrowFunction(
      macro,
      modifiers,
      ...signature,
      macro.equalsGreaterThanToken,
      macro.body,
    );
  }
  const parts = [modifiers, asteriskToken, name, ...signature] as const;
  return ts.isFunctionDeclaration(macro)
    ? factory.updateFunctionDeclaration(macro, ...parts, macro.body)
    : factory.updateFunctionExpression(macro, ...parts, macro.body);
}
