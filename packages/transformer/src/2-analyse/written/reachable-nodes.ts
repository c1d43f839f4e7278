// Collects the syntax that a type comes from, by following references to their declarations. The
// syntax still has what the checker drops, such as the order of a union.
import type ts from "typescript";
import { isRuntimeSymbol, resolveAlias, type Compiler } from "../../compiler.js";

/** A node, with the substitution for the type parameters of the declaration that it is in. */
export interface WrittenNode {
  readonly node: ts.Node;
  readonly substitution?: Substitution | undefined;
}

interface Substitution {
  /** The node of each type argument, by the declaration of its type parameter. */
  readonly typeArguments: ReadonlyMap<ts.Node, WrittenNode>;
  /** The reference that led into the declaration. */
  readonly reference: WrittenNode;
}

/** Bounds the search: generic aliases that use one another can be entered in very many orders. */
const MAX_NODES = 50_000;

/** The name that a type reference, a heritage clause, a `typeof` or an `import()` type refers to. */
export function referencedName({ ts }: Compiler, node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

/** The symbol that a name refers to, through any imports and re-exports. */
export function resolveSymbolAt(compiler: Compiler, name: ts.Node): ts.Symbol | undefined {
  const { ts, checker } = compiler;
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol && resolveAlias(compiler, symbol);
}

function isBeingEntered(reference: ts.Node, substitution: Substitution | undefined): boolean {
  return (
    substitution !== undefined &&
    (substitution.reference.node === reference ||
      isBeingEntered(reference, substitution.reference.substitution))
  );
}

/**
 * The declaration with the reference's type arguments substituted for its type parameters, or
 * `undefined` if the reference is recursive.
 */
export function enterDeclaration(
  { ts }: Compiler,
  reference: WrittenNode,
  declaration: ts.Node,
): WrittenNode | undefined {
  const isGeneric =
    ts.isTypeAliasDeclaration(declaration) ||
    ts.isInterfaceDeclaration(declaration) ||
    ts.isClassLike(declaration);
  const parameters = isGeneric ? declaration.typeParameters : undefined;
  if (!parameters) return { node: declaration };
  if (isBeingEntered(reference.node, reference.substitution)) return undefined;

  const argumentNodes = (reference.node as ts.NodeWithTypeArguments).typeArguments;
  const typeArguments = new Map<ts.Node, WrittenNode>();
  const substitution = { typeArguments, reference };
  parameters.forEach((parameter, i) => {
    const argument = argumentNodes?.[i];
    if (argument) {
      typeArguments.set(parameter, { node: argument, substitution: reference.substitution });
    } else if (parameter.default) {
      typeArguments.set(parameter, { node: parameter.default, substitution });
    }
  });
  return { node: declaration, substitution };
}

/** Skips parentheses, and replaces a reference to a type parameter with its argument's node. */
export function substituteNode(compiler: Compiler, written: WrittenNode): WrittenNode {
  const { node, substitution } = written;
  if (compiler.ts.isParenthesizedTypeNode(node)) {
    return substituteNode(compiler, { node: node.type, substitution });
  }
  const name = substitution && referencedName(compiler, node);
  const declaration = name && resolveSymbolAt(compiler, name)?.declarations?.[0];
  const argument = declaration && substitution.typeArguments.get(declaration);
  return argument ? substituteNode(compiler, argument) : written;
}

export function writtenType(compiler: Compiler, written: WrittenNode): ts.Type {
  return compiler.checker.getTypeFromTypeNode(
    substituteNode(compiler, written).node as ts.TypeNode,
  );
}

/** The expressions that a function returns. */
export function returnExpressionsOf(
  { ts }: Compiler,
  { body }: ts.FunctionLikeDeclaration,
): ts.Node[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const results: ts.Node[] = [];
  body.forEachChild(function visit(node) {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  });
  return results;
}

/** The nodes that a node's type depends on directly, apart from the declarations that it names. */
function typeDeterminingNodes(
  compiler: Compiler,
  node: ts.Node,
  followsValues: boolean,
): readonly ts.Node[] {
  const { ts } = compiler;
  if (ts.isBindingElement(node)) return [node.parent.parent];
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
    const { type, initializer, parent } = node;
    const value = ts.isForOfStatement(parent.parent) ? parent.parent.expression : initializer;
    if (type || !value) return type ? [type] : [];
    if (ts.isAsExpression(value)) return [value.type];
    return followsValues ? [value] : (ts.isNewExpression(value) && value.typeArguments) || [];
  }
  if (ts.isFunctionLike(node)) {
    const inferred = followsValues
      ? returnExpressionsOf(compiler, node as ts.FunctionLikeDeclaration)
      : [];
    return [...node.parameters, ...(node.type ? [node.type] : inferred)];
  }
  if (ts.isSourceFile(node) || ts.isBlock(node) || ts.isModuleBlock(node)) return [];
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** Whether the node is an identifier that refers to a value, and does not declare one. */
function isValueReference({ ts }: Compiler, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isIdentifier(node) || ts.isTypeNode(parent) || ts.isQualifiedName(parent)) return false;
  const isDeclared = (parent as ts.NamedDeclaration).name === node;
  return (
    !isDeclared || ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent)
  );
}

function declarationsNamedBy(compiler: Compiler, node: ts.Node): readonly ts.Node[] {
  const { ts } = compiler;
  const name = isValueReference(compiler, node) ? node : referencedName(compiler, node);
  const symbol = name && resolveSymbolAt(compiler, name);
  if (!symbol || symbol.flags & ts.SymbolFlags.TypeParameter || isRuntimeSymbol(compiler, symbol)) {
    return [];
  }
  // Built-ins such as `Array` are both a type and a value, and are not read member by member.
  const isBuiltIn =
    symbol.flags & ts.SymbolFlags.Interface &&
    (symbol.flags & ts.SymbolFlags.Variable || /^Readonly(Array|Set|Map)$/.test(symbol.name));
  return isBuiltIn ? [] : (symbol.declarations ?? []);
}

/**
 * The nodes under `roots` and under the declarations that they refer to, transitively. With
 * `followsValues`, a declaration with no annotation also leads to the expressions that its type is
 * inferred from.
 */
export function reachableNodes(
  compiler: Compiler,
  roots: readonly ts.Node[],
  followsValues: boolean,
): WrittenNode[] {
  const found: WrittenNode[] = roots.map((node) => ({ node }));
  const seen = new Set<ts.Node>();
  // Breadth first: the list grows while it is searched.
  for (const written of found) {
    if (found.length > MAX_NODES) break;
    const { node, substitution } = written;
    for (const child of typeDeterminingNodes(compiler, node, followsValues)) {
      found.push({ node: child, substitution });
    }
    for (const declaration of declarationsNamedBy(compiler, node)) {
      const entered = seen.has(declaration)
        ? undefined
        : enterDeclaration(compiler, written, declaration);
      if (entered) found.push(entered);
      if (entered && !entered.substitution) seen.add(declaration);
    }
  }
  return found;
}
