// The syntax that a type comes from, which says what the checker forgets.
import type ts from "typescript";
import { isOurs, resolveAlias, type Compiler } from "../../compiler.js";

/** A node, with the arguments of the generic declaration that it is in. */
export interface Written {
  readonly node: ts.Node;
  readonly scope?: Scope | undefined;
}

interface Scope {
  readonly typeArguments: ReadonlyMap<ts.Node, Written>;
  /** The reference that led into the declaration. */
  readonly entry: Written;
}

/** Generic aliases that use one another can be entered in very many orders. */
const MOST_NODES = 50_000;

export function nameIn({ ts }: Compiler, node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

export function symbolOf(compiler: Compiler, name: ts.Node): ts.Symbol | undefined {
  const { ts, checker } = compiler;
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol && resolveAlias(compiler, symbol);
}

function isEntered(reference: ts.Node, scope: Scope | undefined): boolean {
  return (
    scope !== undefined &&
    (scope.entry.node === reference || isEntered(reference, scope.entry.scope))
  );
}

/** A declaration as a reference sees it, or `undefined` where the reference leads back to itself. */
export function enter({ ts }: Compiler, entry: Written, declaration: ts.Node): Written | undefined {
  const isGeneric =
    ts.isTypeAliasDeclaration(declaration) ||
    ts.isInterfaceDeclaration(declaration) ||
    ts.isClassLike(declaration);
  const parameters = isGeneric ? declaration.typeParameters : undefined;
  if (!parameters) return { node: declaration };
  if (isEntered(entry.node, entry.scope)) return undefined;

  const given = (entry.node as ts.NodeWithTypeArguments).typeArguments;
  const typeArguments = new Map<ts.Node, Written>();
  const scope = { typeArguments, entry };
  parameters.forEach((parameter, i) => {
    const argument = given?.[i];
    if (argument) typeArguments.set(parameter, { node: argument, scope: entry.scope });
    else if (parameter.default) typeArguments.set(parameter, { node: parameter.default, scope });
  });
  return { node: declaration, scope };
}

/** Less its parentheses and, if it is a type parameter, as its argument. */
export function argumentFor(compiler: Compiler, written: Written): Written {
  const { node, scope } = written;
  if (compiler.ts.isParenthesizedTypeNode(node)) {
    return argumentFor(compiler, { node: node.type, scope });
  }
  const name = scope && nameIn(compiler, node);
  const declaration = name && symbolOf(compiler, name)?.declarations?.[0];
  const argument = declaration && scope.typeArguments.get(declaration);
  return argument ? argumentFor(compiler, argument) : written;
}

export function writtenType(compiler: Compiler, written: Written): ts.Type {
  return compiler.checker.getTypeFromTypeNode(argumentFor(compiler, written).node as ts.TypeNode);
}

/** The expressions that a function returns. */
export function resultsOf({ ts }: Compiler, { body }: ts.FunctionLikeDeclaration): ts.Node[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const results: ts.Node[] = [];
  body.forEachChild(function visit(node) {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  });
  return results;
}

/** The parts of a node that have a say in its type. */
function partsOf(compiler: Compiler, node: ts.Node, followsValues: boolean): readonly ts.Node[] {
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
    const inferred = followsValues ? resultsOf(compiler, node as ts.FunctionLikeDeclaration) : [];
    return [...node.parameters, ...(node.type ? [node.type] : inferred)];
  }
  if (ts.isSourceFile(node) || ts.isBlock(node) || ts.isModuleBlock(node)) return [];
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

function namesValue({ ts }: Compiler, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isIdentifier(node) || ts.isTypeNode(parent) || ts.isQualifiedName(parent)) return false;
  const isDeclared = (parent as ts.NamedDeclaration).name === node;
  return (
    !isDeclared || ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent)
  );
}

function declarationsNamedBy(compiler: Compiler, node: ts.Node): readonly ts.Node[] {
  const { ts } = compiler;
  const name = namesValue(compiler, node) ? node : nameIn(compiler, node);
  const symbol = name && symbolOf(compiler, name);
  if (!symbol || symbol.flags & ts.SymbolFlags.TypeParameter || isOurs(compiler, symbol)) return [];
  // Built-ins such as `Array` are both a type and a value, and are not read member by member.
  const isBuiltIn =
    symbol.flags & ts.SymbolFlags.Interface &&
    (symbol.flags & ts.SymbolFlags.Variable || /^Readonly(Array|Set|Map)$/.test(symbol.name));
  return isBuiltIn ? [] : (symbol.declarations ?? []);
}

/**
 * The nodes of `roots` and of the declarations that they lead to. With `followsValues`, also those of
 * the expressions from which a declaration with no annotation has its type.
 */
export function reach(
  compiler: Compiler,
  roots: readonly ts.Node[],
  followsValues: boolean,
): Written[] {
  const found: Written[] = roots.map((node) => ({ node }));
  const seen = new Set<ts.Node>();
  // Breadth first: the list grows while it is searched.
  for (const written of found) {
    if (found.length > MOST_NODES) break;
    const { node, scope } = written;
    for (const part of partsOf(compiler, node, followsValues)) found.push({ node: part, scope });
    for (const declaration of declarationsNamedBy(compiler, node)) {
      const entered = seen.has(declaration) ? undefined : enter(compiler, written, declaration);
      if (entered) found.push(entered);
      if (entered && !entered.scope) seen.add(declaration);
    }
  }
  return found;
}
