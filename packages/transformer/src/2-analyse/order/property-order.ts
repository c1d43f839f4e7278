// The order of an object type's properties, traced to their declarations. The checker's own order
// depends on which types it has met before, and so differs between hosts.
import type ts from "typescript";
import type { Analysis } from "../analysis.js";
import { writtenKeyOrder } from "./key-order.js";
import {
  derivationOf,
  isInstantiation,
  substitute,
  type Derivation,
  type Instantiation,
} from "../derived/derivation.js";

/** The type's keys in the order of their declarations, or `undefined` if those do not give one. */
export function propertyOrder(analysis: Analysis, type: ts.Type): string[] | undefined {
  const properties = analysis.compiler.checker.getPropertiesOfType(type);
  return orderOf(analysis, { type }, new Set(properties.map(({ name }) => name)));
}

/**
 * `Record<keyof A, int>` needs the order of `A`, which may be a `Record` that needs its own order in
 * turn. The empty entry that is stored first ends such a recursion.
 */
function memoizedOrder(analysis: Analysis, type: ts.Type): string[] | undefined {
  const { keyOrders } = analysis;
  if (!keyOrders.has(type)) keyOrders.set(type, []).set(type, propertyOrder(analysis, type));
  return keyOrders.get(type);
}

/** The order of those of the type's properties whose names are `wanted`. */
function orderOf(
  analysis: Analysis,
  instantiation: Instantiation,
  wanted: ReadonlySet<string>,
): string[] | undefined {
  const { compiler } = analysis;
  const derivation = derivationOf(compiler, instantiation);
  if (derivation.kind === "union") {
    return commonOrder(derivation.operands.map((operand) => orderOf(analysis, operand, wanted)));
  }
  const properties = compiler.checker
    .getPropertiesOfType(substitute(instantiation).type)
    .filter(({ name }) => wanted.has(name));
  const keys = new Set(properties.map(({ name }) => name));
  if (keys.size < 2) return [...keys];

  const traced = orderByDerivation(analysis, instantiation, derivation, properties);
  const order = traced && [...new Set(traced)].filter((key) => keys.has(key));
  return order?.length === keys.size ? order : orderInSingleLiteral(analysis, properties);
}

/** The order that the type's derivation gives. It may repeat keys, or have too many or too few. */
function orderByDerivation(
  analysis: Analysis,
  instantiation: Instantiation,
  derivation: Derivation,
  properties: readonly ts.Symbol[],
): string[] | undefined {
  const keys = new Set(properties.map(({ name }) => name));
  if (derivation.kind === "sequence") {
    const orders = derivation.operands.map((operand) =>
      isInstantiation(operand) ? orderOf(analysis, operand, keys) : [operand.name],
    );
    return orders.every((order) => order !== undefined) ? orders.flat() : undefined;
  }
  if (derivation.kind !== "mapped") return undefined;

  const { node, from } = derivation;
  // A key that `as` has renamed has lost its declaration.
  const isDeclared = properties.every(({ declarations }) => declarations?.length);
  if (node.nameType && !isDeclared) return undefined;
  if (from && isDeclared) return orderOf(analysis, from, keys);
  const written = writtenKeyOrder(analysis, node, substitute(instantiation).type, (operand) =>
    memoizedOrder(analysis, operand),
  )?.filter((key) => keys.has(key));
  if (!from) return written;
  // In `Pick<Record<"x" | "y", int>, "y" | "x">`, neither list outranks the other.
  return commonOrder([orderOf(analysis, from, keys), written ?? []]);
}

/** The longest of the orders, if every other is a subsequence of it. */
function commonOrder(orders: readonly (string[] | undefined)[]): string[] | undefined {
  if (!orders.every((order) => order !== undefined)) return undefined;
  const [longest = []] = [...orders].sort((a, b) => b.length - a.length);
  const isSubsequence = (order: string[]): boolean =>
    JSON.stringify(longest.filter((key) => order.includes(key))) === JSON.stringify(order);
  return orders.every(isSubsequence) ? longest : undefined;
}

/**
 * The order of the declarations, if all the properties are declared in one type literal or object
 * literal. This order holds however the type was derived from that literal.
 */
function orderInSingleLiteral(
  { compiler: { ts } }: Analysis,
  properties: readonly ts.Symbol[],
): string[] | undefined {
  const owner = properties[0]?.declarations?.[0]?.parent;
  const declared = properties.flatMap(({ name, declarations: [only, other] = [] }) =>
    only && !other && only.parent === owner ? [{ name, offset: only.pos }] : [],
  );
  const isLiteral =
    owner &&
    (ts.isTypeLiteralNode(owner) ||
      (ts.isObjectLiteralExpression(owner) && !owner.properties.some(ts.isSpreadAssignment)));
  if (!isLiteral || declared.length < properties.length) return undefined;
  return declared.sort((a, b) => a.offset - b.offset).map(({ name }) => name);
}
