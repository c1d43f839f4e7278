import type ts from "typescript";
import type { Candidate } from "../1-find/macros.js";
import type { TypeScript } from "../compiler.js";
import { redeclaredParameters } from "./redeclared.js";

type Macro = Candidate["node"];

/** The macro with its body starting with `first`. A generator's becomes that of an inner one. */
export function withFirstStatement(ts: TypeScript, macro: Macro, first: ts.Statement): ts.Node {
  const { factory } = ts;
  const { asteriskToken, typeParameters, parameters, type, body: old } = macro;
  if (!old) return macro;
  const isAsync = ({ kind }: ts.Modifier): boolean => kind === ts.SyntaxKind.AsyncKeyword;
  const written = ts.getModifiers(macro);
  const modifiers = asteriskToken ? written?.filter((each) => !isAsync(each)) : written;

  let rest: readonly ts.Statement[] = ts.isBlock(old)
    ? old.statements
    : [factory.createReturnStatement(old)];
  if (asteriskToken && ts.isBlock(old)) {
    const passed = redeclaredParameters(ts, macro);
    const inner = factory.createFunctionExpression(
      written?.filter(isAsync),
      asteriskToken,
      undefined,
      undefined,
      passed.map((name) => factory.createParameterDeclaration(undefined, undefined, name)),
      undefined,
      old,
    );
    rest = [
      factory.createReturnStatement(
        factory.createCallExpression(
          inner,
          undefined,
          passed.map((name) => factory.createIdentifier(name)),
        ),
      ),
    ];
  }
  const body = factory.createBlock([first, ...rest], true);

  if (ts.isArrowFunction(macro)) {
    return factory.updateArrowFunction(
      macro,
      modifiers,
      typeParameters,
      parameters,
      type,
      macro.equalsGreaterThanToken,
      body,
    );
  }
  const parts = [modifiers, undefined, macro.name, typeParameters, parameters, type, body] as const;
  return ts.isFunctionDeclaration(macro)
    ? factory.updateFunctionDeclaration(macro, ...parts)
    : factory.updateFunctionExpression(macro, ...parts);
}
