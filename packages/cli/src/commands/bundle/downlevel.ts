// Node 15.8 has all of ES2022's classes but two things. The compiler would lower them only with
// the fields too, and that moves a field's initialiser behind the constructor's defaults.
import ts from "typescript";
import { replaceNodes } from "../../shared/compile/as-commonjs.js";
import type { ProjectFile } from "../../shared/compile/projects.js";

const { factory } = ts;

function called(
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

/** `#name in value`, as whether reading it throws. */
function hasPrivate(name: ts.PrivateIdentifier, value: ts.Expression): ts.Expression {
  const read = factory.createPropertyAccessExpression(factory.createIdentifier("value"), name);
  const attempt = factory.createTryStatement(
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
  return called(["value"], factory.createBlock([attempt]), [value]);
}

export function forOlderNode({ file }: ProjectFile): ts.TransformerFactory<ts.SourceFile> {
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
        called([], node.body, []),
      );
      return ts.setTextRange(field, node);
    }
    if (!ts.isBinaryExpression(node) || !ts.isPrivateIdentifier(node.left)) return undefined;
    // Reading an accessor would run it.
    const isAccessor = new RegExp(`\\b[gs]et\\s+${node.left.text.replaceAll("$", "\\$")}\\b`).test(
      file.text,
    );
    return isAccessor ? undefined : hasPrivate(node.left, node.right);
  });
}
