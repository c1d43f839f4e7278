// What takes a marker's value, and so gives the marker a type if none is written.
import type ts from "typescript";
import {
  isDefaultLibrary,
  isInNodeModules,
  isRuntimeSymbol,
  type Compiler,
  type TypeScript,
} from "../../compiler.js";

/** The outermost expression that has the node's value as its own. */
export function outermostValue(ts: TypeScript, node: ts.Node): ts.Node {
  const { parent } = node;
  const passesOn =
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && /^(\|\||\?\?)$/.test(parent.operatorToken.getText()));
  return passesOn ? outermostValue(ts, parent) : node;
}

export function receivingCall(
  ts: TypeScript,
  value: ts.Node,
): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = value;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && parent.expression !== value ? parent : undefined;
}

function assignmentTarget(ts: TypeScript, value: ts.Node): ts.Expression | undefined {
  const { parent } = value;
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.right === value &&
    /^(\|\||\?\?|&&)?=$/.test(parent.operatorToken.getText());
  return isAssigned ? parent.left : undefined;
}

/** The annotations and expressions from which the context of `node` has its type. */
export function contextRoots(compiler: Compiler, node: ts.Node): ts.Node[] {
  const { ts, checker } = compiler;
  const value = outermostValue(ts, node);
  const { parent } = value;
  const target = assignmentTarget(ts, value);
  if (target) return [target];
  const call = receivingCall(ts, value);
  if (call) {
    const parameters = checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
    return [
      call.expression,
      ...(call.typeArguments ?? []),
      ...parameters,
      ...contextRoots(compiler, call),
    ];
  }

  const isResult = ts.isReturnStatement(parent) || ts.isYieldExpression(parent);
  const owner = isResult ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  const { type } = (owner ?? {}) as { type?: ts.TypeNode };
  if (type) return [type];
  const holdsValue = [
    ts.isFunctionLike,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isPropertyAssignment,
    ts.isSpreadElement,
  ];
  return owner && holdsValue.some((test) => test(owner)) ? contextRoots(compiler, owner) : [];
}

function isOfLibrary(compiler: Compiler, symbol: ts.Symbol): boolean {
  const file = symbol.declarations?.[0]?.getSourceFile();
  if (!file?.isDeclarationFile) return false;
  return (
    isInNodeModules(file.fileName) ||
    isDefaultLibrary(compiler, file) ||
    isRuntimeSymbol(compiler, symbol)
  );
}

/**
 * Goes by the declared type: the `T` of `push` is the user's own choice, even where it is `string`.
 */
function takesString(compiler: Compiler, symbol: ts.Symbol | undefined): boolean {
  const { ts, checker } = compiler;
  const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  if (!symbol || !declaration || !isOfLibrary(compiler, symbol)) return false;
  const declared = checker.getTypeAtLocation(declaration);
  const isRest = ts.isParameter(declaration) && declaration.dotDotDotToken !== undefined;
  const type = (isRest ? declared.getNumberIndexType() : undefined) ?? declared;
  return (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.String);
}

/** Whether a library's parameter or property takes the value, and allows a string. */
export function libraryTakesString(
  compiler: Compiler,
  node: ts.Node,
  inAnyOverload: boolean,
): boolean {
  const { ts, checker } = compiler;
  const value = outermostValue(ts, node);
  const { parent } = value;
  if (ts.isPropertyAssignment(parent)) {
    const owner = checker.getContextualType(parent.parent);
    const name = checker.getSymbolAtLocation(parent.name)?.name ?? "";
    const members = owner?.isUnion() ? owner.types : [owner];
    return members.some((member) => takesString(compiler, member?.getProperty(name)));
  }
  const target = assignmentTarget(ts, value);
  if (target) return takesString(compiler, checker.getSymbolAtLocation(target));

  const call = receivingCall(ts, value);
  if (!call) return false;
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const overloads = ts.isNewExpression(call)
    ? callee.getConstructSignatures()
    : callee.getCallSignatures();
  const index = call.arguments?.indexOf(value as ts.Expression) ?? 0;
  return [checker.getResolvedSignature(call), ...(inAnyOverload ? overloads : [])].some(
    (signature) => {
      const parameters = signature?.parameters ?? [];
      const last = parameters.at(-1)?.valueDeclaration;
      const hasRest = last && ts.isParameter(last) && last.dotDotDotToken;
      return takesString(compiler, parameters[index] ?? (hasRest ? parameters.at(-1) : undefined));
    },
  );
}
