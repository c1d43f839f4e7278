// Rewrites static blocks and `#name in value`, the two features of ES2022's classes that Node 15.8
// lacks. The compiler would downlevel them only together with class fields, whose initialisers
// would then run after the constructor's default parameters, and not before.
import ts from "typescript";
import { replaceNodes } from "../../shared/compile/as-commonjs.js";
import type { ProjectFile } from "../../shared/compile/projects.js";

const { factory } = ts;

function iife(
  parameters: readonly string[],
  body: ts.Block,
  values: readonly ts.Expression[],
): ts.Expression {
  const declared = parameters.map((name) =>
    factory.createParameterDeclaration(undefined, undefined, name),
  );
  return factory.createCallExpression(
    factory.createArrowFunction(undefined, undefined, declared, undefined, undefined, body),
    undefined,
    values,
  );
}

/** Rewrites `#name in value` as a test of whether reading `value.#name` throws. */
function privateBrandCheck(name: ts.PrivateIdentifier, value: ts.Expression): ts.Expression {
  const read = factory.createPropertyAccessExpression(factory.createIdentifier("value"), name);
  const tryStatement = factory.createTryStatement(
    factory.createBlock([
      factory.createExpressionStatement(read),
      factory.createReturnStatement(factory.createTrue()),
    ]),
    factory.createCatchClause(
      undefined,
      factory.createBlock([factory.createReturnStatement(factory.createFalse())]),
    ),
    undefined,
  );
  return iife(["value"], factory.createBlock([tryStatement]), [value]);
}

export function downlevelClasses({ file }: ProjectFile): ts.TransformerFactory<ts.SourceFile> {
  let blocks = 0;
  return replaceNodes((node) => {
    if (ts.isClassStaticBlockDeclaration(node)) {
      const name = factory.createPrivateIdentifier(`#staticBlock${++blocks}`);
      const modifiers = [factory.createModifier(ts.SyntaxKind.StaticKeyword)];
      const field = factory.createPropertyDeclaration(
        modifiers,
        name,
        undefined,
        undefined,
        iife([], node.body, []),
      );
      return ts.setTextRange(field, node);
    }
    if (!ts.isBinaryExpression(node) || !ts.isPrivateIdentifier(node.left)) return undefined;
    // Reading an accessor would run it.
    const isAccessor = new RegExp(`\\b[gs]et\\s+${node.left.text.replaceAll("$", "\\$")}\\b`).test(
      file.text,
    );
    return isAccessor ? undefined : privateBrandCheck(node.left, node.right);
  });
}
