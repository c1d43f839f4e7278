// Recognises the syntax in which the checker drops something that decides how a type is read: a
// format tag, a `| null`, or the order of properties.
import type ts from "typescript";
import type { Compiler, TypeScript } from "../../compiler.js";
import { hasTags } from "../derived/tags.js";
import {
  reachableNodes,
  returnExpressionsOf,
  writtenType,
  type WrittenNode,
} from "./reachable-nodes.js";

/** Whether the node is of a kind that can lose a tag or an order. Most types have no such node. */
export function mayLoseInformation({ ts }: Compiler, node: ts.Node): boolean {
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

/** Whether the nodes include a `| null` that is erased because `strictNullChecks` is off. */
export function losesNull(compiler: Compiler, written: readonly WrittenNode[]): boolean {
  const { ts } = compiler;
  const isNull = (node: ts.Node): boolean =>
    ts.isLiteralTypeNode(node) && node.literal.kind === ts.SyntaxKind.NullKeyword;
  return (
    !hasStrictNullChecks(compiler) &&
    written.some(({ node }) => ts.isUnionTypeNode(node) && node.types.some(isNull))
  );
}

/** Whether the type includes a `| undefined` that is erased because `strictNullChecks` is off. */
export function losesUndefined(compiler: Compiler, type: ts.TypeNode): boolean {
  const { ts } = compiler;
  if (hasStrictNullChecks(compiler)) return false;
  return reachableNodes(compiler, [type], false).some(
    ({ node }) =>
      ts.isUnionTypeNode(node) &&
      node.types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword),
  );
}

/** Whether the node spreads a format type, as `[int, ...Counted<int>]` does, dropping its tags. */
export function spreadsFormat(compiler: Compiler, { node, substitution }: WrittenNode): boolean {
  return (
    isSpread(compiler.ts, node) &&
    hasTags(compiler, writtenType(compiler, { node: node.type, substitution }))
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

/**
 * Whether the node is a conditional type that takes a tagged list apart and builds an untagged one.
 * For example, `T extends (infer U)[] ? readonly U[] : T` gives a plain array for a `Vec`.
 */
export function rebuildsFormat(
  compiler: Compiler,
  { node, substitution }: WrittenNode,
  reachable: readonly WrittenNode[],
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
  const checked = writtenType(compiler, { node: node.checkType, substitution });
  if (!(checked.flags & ts.TypeFlags.Instantiable)) return isFormattedList(checked);
  // The checked type is computed from a type argument, as `T[K]` is, and so may be any written
  // type.
  return reachable.some(
    (each) => ts.isTypeReferenceNode(each.node) && isFormattedList(writtenType(compiler, each)),
  );
}

/**
 * Whether the node is the idiom that turns a union into an intersection or a tuple. The result has
 * the checker's order of the union, which differs between hosts.
 */
export function dependsOnUnionOrder({ ts }: Compiler, { node }: WrittenNode): boolean {
  if (!ts.isConditionalTypeNode(node)) return false;
  const skipParentheses = (type: ts.TypeNode): ts.TypeNode =>
    ts.isParenthesizedTypeNode(type) ? skipParentheses(type.type) : type;
  return (
    ts.isConditionalTypeNode(skipParentheses(node.checkType)) &&
    ts.isFunctionTypeNode(skipParentheses(node.extendsType))
  );
}

/** The expressions whose types the checker unites to get the type of the node. */
function unitedExpressionsOf(compiler: Compiler, node: ts.Node): readonly ts.Node[] {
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
    ? returnExpressionsOf(compiler, node as ts.FunctionLikeDeclaration)
    : [];
}

/**
 * The types that the checker could as well have chosen for `type`. Of two mutually assignable
 * types, as in `flag ? a : b`, it keeps the one that it met first, though their tags may differ.
 */
export function competingTypesOf(
  compiler: Compiler,
  type: ts.Type,
  reachable: readonly WrittenNode[],
): ts.Type[] {
  const { ts, checker } = compiler;
  const isCompound = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
  if (!isCompound(type)) return [];
  // Widening an object literal's type creates a new type, which has the same symbol.
  const isLiteral = type.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral;
  const isSameType = (each: ts.Type): boolean =>
    each === type || (isLiteral && each.getSymbol() === type.getSymbol());
  return reachable.flatMap(({ node }) => {
    const types = unitedExpressionsOf(compiler, node).map((each) =>
      checker.getNonNullableType(checker.getTypeAtLocation(each)),
    );
    if (!types.some(isSameType)) return [];
    return [...new Set(types)].filter(
      (each) =>
        isCompound(each) &&
        !isSameType(each) &&
        checker.isTypeAssignableTo(each, type) &&
        checker.isTypeAssignableTo(type, each),
    );
  });
}
