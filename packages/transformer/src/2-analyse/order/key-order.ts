// The order of a mapped type's keys. The keys of `Record<"x" | "y", int>` are a union, whose order
// is only in its syntax.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Analysis } from "../analysis.js";
import { hasTags } from "../derived/tags.js";
import {
  enterDeclaration,
  referencedName,
  substituteNode,
  resolveSymbolAt,
  writtenType,
  type WrittenNode,
} from "../written/reachable-nodes.js";

/** Ends the descent into an alias that refers to itself, which is a type error. */
const MAX_DEPTH = 100;

interface Context {
  readonly compiler: Compiler;
  /** Gives the order of the keys in `keyof T`, which is that of the properties of `T`. */
  readonly propertyOrder: (type: ts.Type) => string[] | undefined;
}

interface OrderedKeys {
  readonly order: readonly string[];
  /** Whether the type may have only some of these keys, as after `Exclude`. */
  readonly isFiltered: boolean;
}

/**
 * The order of the keys of `mapped`, an instantiation of `node`. The checker does not say which
 * reference to `node` produced it, so all the references that could have must agree on the order.
 */
export function writtenKeyOrder(
  analysis: Analysis,
  node: ts.MappedTypeNode,
  mapped: ts.Type,
  propertyOrder: Context["propertyOrder"],
): string[] | undefined {
  const { constraint } = node.typeParameter;
  // Not all the syntax behind a contextual type can be found, so another reference to `node` could
  // be mistaken for the right one.
  if (!constraint || analysis.isInferred) return undefined;
  const { compiler } = analysis;
  const context: Context = { compiler, propertyOrder };
  const names = compiler.checker.getPropertiesOfType(mapped).map(({ name }) => name);
  const couldProduceNames = ({ order, isFiltered }: OrderedKeys): boolean =>
    (isFiltered || new Set(order).size === names.length) &&
    names.every((name) => order.includes(name));

  const orders = new Map<string, string[]>();
  for (const { substitution } of analysis.writtenNodes.filter((each) => each.node === node)) {
    const substituted = substituteNode(compiler, { node: constraint, substitution });
    const keys = keysOf(context, substituted);
    if (!keys && !hasOtherKeys(compiler, substituted, names)) return undefined;
    if (!keys || !couldProduceNames(keys)) continue;
    const order = [...new Set(keys.order)].filter((key) => names.includes(key));
    orders.set(JSON.stringify(order), order);
  }
  return orders.size === 1 ? [...orders.values()][0] : undefined;
}

function literalKeyOf(type: ts.Type): string | undefined {
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;
}

/** Whether the keys of a constraint, though their order is unknown, are known not to be `names`. */
function hasOtherKeys(
  compiler: Compiler,
  constraint: WrittenNode,
  names: readonly string[],
): boolean {
  const { TypeFlags } = compiler.ts;
  const type = writtenType(compiler, constraint);
  const alternatives = type.isUnion() ? type.types : [type];
  if (alternatives.some(({ flags }) => flags & (TypeFlags.Instantiable | TypeFlags.Intersection))) {
    return false;
  }
  return (
    alternatives.length !== names.length ||
    alternatives.some((each) => !names.includes(literalKeyOf(each) ?? ""))
  );
}

function exactKeys(order: readonly (string | undefined)[] | undefined): OrderedKeys | undefined {
  return order?.every((key) => key !== undefined) ? { order, isFiltered: false } : undefined;
}

function filteredKeys(keys: OrderedKeys | undefined): OrderedKeys | undefined {
  return keys && { ...keys, isFiltered: true };
}

/** The keys that a type node denotes, in written order, or `undefined` if its syntax gives none. */
function keysOf(context: Context, unsubstituted: WrittenNode, depth = 0): OrderedKeys | undefined {
  const { compiler } = context;
  const { ts, checker } = compiler;
  const written = substituteNode(compiler, unsubstituted);
  const { node, substitution } = written;
  const keysOfChild = (child: ts.Node): OrderedKeys | undefined =>
    keysOf(context, { node: child, substitution }, depth + 1);
  const type = writtenType(compiler, written);
  if (depth > MAX_DEPTH) return undefined;
  if (literalKeyOf(type) !== undefined) return exactKeys([literalKeyOf(type)]);
  if (type.flags & (ts.TypeFlags.Never | ts.TypeFlags.Undefined | ts.TypeFlags.Null)) {
    return exactKeys([]);
  }

  if (ts.isUnionTypeNode(node)) {
    const alternativeKeys = node.types.map(keysOfChild);
    if (!alternativeKeys.every((keys) => keys !== undefined)) return undefined;
    return {
      order: alternativeKeys.flatMap(({ order }) => order),
      isFiltered: alternativeKeys.some((keys) => keys.isFiltered),
    };
  }
  if (ts.isIntersectionTypeNode(node)) {
    return filteredKeys(node.types.map(keysOfChild).find(Boolean));
  }
  if (ts.isConditionalTypeNode(node)) {
    const keepsOrDrops = (branch: ts.TypeNode): boolean =>
      branch.kind === ts.SyntaxKind.NeverKeyword || branch.getText() === node.checkType.getText();
    return [node.trueType, node.falseType].every(keepsOrDrops)
      ? filteredKeys(keysOfChild(node.checkType))
      : undefined;
  }
  if (ts.isTypeOperatorNode(node)) {
    const operand = writtenType(compiler, { node: node.type, substitution });
    const isPlain =
      !operand.isUnion() &&
      !(operand.flags & ts.TypeFlags.Instantiable) &&
      !hasTags(compiler, operand);
    return isPlain ? exactKeys(context.propertyOrder(operand)) : undefined;
  }
  if (ts.isIndexedAccessTypeNode(node)) {
    const operand = writtenType(compiler, { node: node.objectType, substitution });
    const index = writtenType(compiler, { node: node.indexType, substitution });
    if (checker.isTupleType(operand) && index.flags & ts.TypeFlags.Number) {
      return exactKeys(checker.getTypeArguments(operand as ts.TypeReference).map(literalKeyOf));
    }
    return declaredKeys(context, written, operand.getProperty(literalKeyOf(index) ?? ""), depth);
  }
  const name = referencedName(compiler, node);
  return declaredKeys(context, written, name && resolveSymbolAt(compiler, name), depth);
}

/** The keys that an alias, an enum, a property or a variable is declared with. */
function declaredKeys(
  context: Context,
  reference: WrittenNode,
  symbol: ts.Symbol | undefined,
  depth: number,
): OrderedKeys | undefined {
  const { compiler } = context;
  const { ts, checker } = compiler;
  const [declaration, other] = symbol?.declarations ?? [];
  if (!declaration || other) return undefined;
  if (ts.isEnumDeclaration(declaration)) {
    return exactKeys(
      declaration.members.map((member) => checker.getConstantValue(member)?.toString()),
    );
  }
  const { type } = declaration as Partial<ts.TypeAliasDeclaration>;
  const entered = type && enterDeclaration(compiler, reference, declaration);
  return entered && keysOf(context, { node: type, substitution: entered.substitution }, depth + 1);
}
