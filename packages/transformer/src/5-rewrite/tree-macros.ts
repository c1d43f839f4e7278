import type ts from "typescript";
import type { MacroCandidate } from "../1-find/macro-candidates.js";
import type { TypeScript } from "../compiler.js";

type MacroNode = MacroCandidate["node"];

/**
 * The macro with `first` before its parameters. A `this` parameter needs no care, since the
 * compiler erases it wherever it stands.
 */
export function withFirstParameter(
  ts: TypeScript,
  macro: MacroNode,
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
  const head = [modifiers, asteriskToken, name, ...signature] as const;
  return ts.isFunctionDeclaration(macro)
    ? factory.updateFunctionDeclaration(macro, ...head, macro.body)
    : factory.updateFunctionExpression(macro, ...head, macro.body);
}
