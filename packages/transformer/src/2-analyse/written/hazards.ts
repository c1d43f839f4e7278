// Ways of writing a type after which the checker's result no longer says what was meant.
import type ts from "typescript";
import type { Compiler, TypeScript } from "../../compiler.js";
import { hasTags } from "../derived/tags.js";
import { reach, resultsOf, writtenType, type Written } from "./reach.js";

/** Whether the node is of a kind in which any of the hazards below can lie. Most types have none. */
export function mayMislead({ ts }: Compiler, node: ts.Node): boolean {
  return (
    ts.isConditionalTypeNode(node) ||
    isSpread(ts, node) ||
    ts.isConditionalExpression(node) ||
    ts.isBinaryExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node)
  );
}

function isSpread(ts: TypeScript, node: ts.Node): node is ts.RestTypeNode | ts.NamedTupleMember {
  return (
    ts.isRestTypeNode(node) || (ts.isNamedTupleMember(node) && node.dotDotDotToken !== undefined)
  );
}

function hasStrictNullChecks({ ts, options }: Compiler): boolean {
  const isStrictByDefault = parseInt(ts.version) >= 6;
  return options.strictNullChecks ?? options.strict ?? isStrictByDefault;
}

/** Whether there is a `| null` that the compiler's options erase. */
export function losesNull(compiler: Compiler, written: readonly Written[]): boolean {
  const { ts } = compiler;
  const isNull = (node: ts.Node): boolean =>
    ts.isLiteralTypeNode(node) && node.literal.kind === ts.SyntaxKind.NullKeyword;
  return (
    !hasStrictNullChecks(compiler) &&
    written.some(({ node }) => ts.isUnionTypeNode(node) && node.types.some(isNull))
  );
}

/** Whether there is a `| undefined` that the compiler's options erase. */
export function losesUndefined(compiler: Compiler, type: ts.TypeNode): boolean {
  const { ts } = compiler;
  if (hasStrictNullChecks(compiler)) return false;
  return reach(compiler, [type], false).some(
    ({ node }) =>
      ts.isUnionTypeNode(node) &&
      node.types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword),
  );
}

/** `[int, ...Counted<int>]` has a plain array. */
export function spreadsFormat(compiler: Compiler, { node, scope }: Written): boolean {
  return (
    isSpread(compiler.ts, node) &&
    hasTags(compiler, writtenType(compiler, { node: node.type, scope }))
  );
}

function listKind(compiler: Compiler, node: ts.TypeNode): "array" | "tuple" | undefined {
  const { ts } = compiler;
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) {
    return listKind(compiler, node.type);
  }
  if (ts.isTupleTypeNode(node)) return "tuple";
  const isArray =
    ts.isArrayTypeNode(node) ||
    (ts.isTypeReferenceNode(node) && /^(Readonly)?(Array|Set|Map)$/.test(node.typeName.getText()));
  return isArray ? "array" : undefined;
}

/** `T extends (infer U)[] ? readonly U[] : T` gives a plain array for a `Vec`. */
export function rebuildsFormat(
  compiler: Compiler,
  { node, scope }: Written,
  all: readonly Written[],
): boolean {
  const { ts, checker } = compiler;
  if (!ts.isConditionalTypeNode(node)) return false;
  const kind = listKind(compiler, node.extendsType);
  if (!kind || kind !== listKind(compiler, node.trueType)) return false;

  const isFormattedList = (type: ts.Type): boolean =>
    hasTags(compiler, type) &&
    !(type.isIntersection() && type.types.some(({ flags }) => !(flags & ts.TypeFlags.Object))) &&
    (type.getNumberIndexType() !== undefined ||
      checker.getPropertyOfType(type, "forEach") !== undefined);
  const checked = writtenType(compiler, { node: node.checkType, scope });
  if (!(checked.flags & ts.TypeFlags.Instantiable)) return isFormattedList(checked);
  // It is a part of an argument, such as `T[K]`, and so may be any type that is written.
  return all.some(
    (each) => ts.isTypeReferenceNode(each.node) && isFormattedList(writtenType(compiler, each)),
  );
}

/** The idiom that turns a union into an intersection or a tuple, in the checker's own order. */
export function ordersUnion({ ts }: Compiler, { node }: Written): boolean {
  if (!ts.isConditionalTypeNode(node)) return false;
  const bare = (type: ts.TypeNode): ts.TypeNode =>
    ts.isParenthesizedTypeNode(type) ? bare(type.type) : type;
  return (
    ts.isConditionalTypeNode(bare(node.checkType)) && ts.isFunctionTypeNode(bare(node.extendsType))
  );
}

function alternativesOf(compiler: Compiler, node: ts.Node): readonly ts.Node[] {
  const { ts } = compiler;
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    const isFallback =
      kind === ts.SyntaxKind.BarBarToken || kind === ts.SyntaxKind.QuestionQuestionToken;
    return isFallback ? [node.left, node.right] : [];
  }
  if (ts.isArrayLiteralExpression(node)) {
    return compiler.checker.isTupleType(compiler.checker.getTypeAtLocation(node))
      ? []
      : node.elements;
  }
  return ts.isFunctionLike(node) && !node.type
    ? resultsOf(compiler, node as ts.FunctionLikeDeclaration)
    : [];
}

/**
 * The types that the checker may as well have chosen for `type`. Of two that can stand for each
 * other, as in `flag ? a : b`, it keeps the one that it met first.
 */
export function rivalsOf(compiler: Compiler, type: ts.Type, all: readonly Written[]): ts.Type[] {
  const { ts, checker } = compiler;
  const isCompound = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
  if (!isCompound(type)) return [];
  // Widening makes a new type of an object literal's.
  const isLiteral = type.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral;
  const isThis = (each: ts.Type): boolean =>
    each === type || (isLiteral && each.getSymbol() === type.getSymbol());
  return all.flatMap(({ node }) => {
    const types = alternativesOf(compiler, node).map((each) =>
      checker.getNonNullableType(checker.getTypeAtLocation(each)),
    );
    if (!types.some(isThis)) return [];
    return [...new Set(types)].filter(
      (each) =>
        isCompound(each) &&
        !isThis(each) &&
        checker.isTypeAssignableTo(each, type) &&
        checker.isTypeAssignableTo(type, each),
    );
  });
}
