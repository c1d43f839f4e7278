// The keys of `Record<"x" | "y", int>` are a union, and only its syntax has an order.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Analysis } from "../analysis.js";
import { hasTags } from "../derived/tags.js";
import { argumentFor, enter, nameIn, symbolOf, writtenType, type Written } from "./reach.js";

/** Ends the descent into an alias that refers to itself, which is a type error. */
const MAX_DEPTH = 100;

interface Context {
  readonly compiler: Compiler;
  /** Gives the order of the keys in `keyof T`, which is that of the properties of `T`. */
  readonly propertyOrder: (type: ts.Type) => string[] | undefined;
}

interface Keys {
  readonly order: readonly string[];
  /** Only some of them may be left, as after `Exclude`. */
  readonly isFiltered: boolean;
}

/** The order of a mapped type's keys, if every use of `node` that may have made it gives the same. */
export function writtenKeyOrder(
  analysis: Analysis,
  node: ts.MappedTypeNode,
  mapped: ts.Type,
  propertyOrder: Context["propertyOrder"],
): string[] | undefined {
  const { constraint } = node.typeParameter;
  // What gives a context its type cannot all be found, so another use might pass for this one.
  if (!constraint || analysis.isInferred) return undefined;
  const { compiler } = analysis;
  const context: Context = { compiler, propertyOrder };
  const names = compiler.checker.getPropertiesOfType(mapped).map(({ name }) => name);
  const mayBeThese = ({ order, isFiltered }: Keys): boolean =>
    (isFiltered || new Set(order).size === names.length) &&
    names.every((name) => order.includes(name));

  const orders = new Map<string, string[]>();
  for (const { scope } of analysis.written.filter((each) => each.node === node)) {
    const use = argumentFor(compiler, { node: constraint, scope });
    const keys = keysOf(context, use);
    if (!keys && !isOtherThan(compiler, use, names)) return undefined;
    if (!keys || !mayBeThese(keys)) continue;
    const order = [...new Set(keys.order)].filter((key) => names.includes(key));
    orders.set(JSON.stringify(order), order);
  }
  return orders.size === 1 ? [...orders.values()][0] : undefined;
}

function keyOf(type: ts.Type): string | undefined {
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;
}

/** Whether keys that have no known order are, at least, known not to be `names`. */
function isOtherThan(compiler: Compiler, use: Written, names: readonly string[]): boolean {
  const { TypeFlags } = compiler.ts;
  const type = writtenType(compiler, use);
  const members = type.isUnion() ? type.types : [type];
  if (members.some(({ flags }) => flags & (TypeFlags.Instantiable | TypeFlags.Intersection))) {
    return false;
  }
  return (
    members.length !== names.length || members.some((each) => !names.includes(keyOf(each) ?? ""))
  );
}

function exactly(order: readonly (string | undefined)[] | undefined): Keys | undefined {
  return order?.every((key) => key !== undefined) ? { order, isFiltered: false } : undefined;
}

function filtered(keys: Keys | undefined): Keys | undefined {
  return keys && { ...keys, isFiltered: true };
}

function keysOf(context: Context, given: Written, depth = 0): Keys | undefined {
  const { compiler } = context;
  const { ts, checker } = compiler;
  const written = argumentFor(compiler, given);
  const { node, scope } = written;
  const inner = (part: ts.Node): Keys | undefined =>
    keysOf(context, { node: part, scope }, depth + 1);
  const type = writtenType(compiler, written);
  if (depth > MAX_DEPTH) return undefined;
  if (keyOf(type) !== undefined) return exactly([keyOf(type)]);
  if (type.flags & (ts.TypeFlags.Never | ts.TypeFlags.Undefined | ts.TypeFlags.Null)) {
    return exactly([]);
  }

  if (ts.isUnionTypeNode(node)) {
    const parts = node.types.map(inner);
    if (!parts.every((part) => part !== undefined)) return undefined;
    return {
      order: parts.flatMap(({ order }) => order),
      isFiltered: parts.some((part) => part.isFiltered),
    };
  }
  if (ts.isIntersectionTypeNode(node)) return filtered(node.types.map(inner).find(Boolean));
  if (ts.isConditionalTypeNode(node)) {
    const keepsOrDrops = (branch: ts.TypeNode): boolean =>
      branch.kind === ts.SyntaxKind.NeverKeyword || branch.getText() === node.checkType.getText();
    return [node.trueType, node.falseType].every(keepsOrDrops)
      ? filtered(inner(node.checkType))
      : undefined;
  }
  if (ts.isTypeOperatorNode(node)) {
    const owner = writtenType(compiler, { node: node.type, scope });
    const isPlain =
      !owner.isUnion() && !(owner.flags & ts.TypeFlags.Instantiable) && !hasTags(compiler, owner);
    return isPlain ? exactly(context.propertyOrder(owner)) : undefined;
  }
  if (ts.isIndexedAccessTypeNode(node)) {
    const owner = writtenType(compiler, { node: node.objectType, scope });
    const index = writtenType(compiler, { node: node.indexType, scope });
    if (checker.isTupleType(owner) && index.flags & ts.TypeFlags.Number) {
      return exactly(checker.getTypeArguments(owner as ts.TypeReference).map(keyOf));
    }
    return declaredKeys(context, written, owner.getProperty(keyOf(index) ?? ""), depth);
  }
  const name = nameIn(compiler, node);
  return declaredKeys(context, written, name && symbolOf(compiler, name), depth);
}

/** The keys that an alias, an enum, a property or a variable is declared with. */
function declaredKeys(
  context: Context,
  reference: Written,
  symbol: ts.Symbol | undefined,
  depth: number,
): Keys | undefined {
  const { compiler } = context;
  const { ts, checker } = compiler;
  const [declaration, other] = symbol?.declarations ?? [];
  if (!declaration || other) return undefined;
  if (ts.isEnumDeclaration(declaration)) {
    return exactly(
      declaration.members.map((member) => checker.getConstantValue(member)?.toString()),
    );
  }
  const { type } = declaration as Partial<ts.TypeAliasDeclaration>;
  const entered = type && enter(compiler, reference, declaration);
  return entered && keysOf(context, { node: type, scope: entered.scope }, depth + 1);
}
