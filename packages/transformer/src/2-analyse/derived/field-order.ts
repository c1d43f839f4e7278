// The checker lists properties in an order that depends on what else it has seen. This one does not.
import type ts from "typescript";
import type { Analysis } from "../analysis.js";
import { writtenKeyOrder } from "../written/key-order.js";
import { derivationOf, isSource, resolved, type Derivation, type Source } from "./derivation.js";

/** The type's keys in the order of their declarations, or `undefined` if those do not give one. */
export function fieldOrder(analysis: Analysis, type: ts.Type): string[] | undefined {
  const properties = analysis.compiler.checker.getPropertiesOfType(type);
  return orderOf(analysis, { type }, new Set(properties.map(({ name }) => name)));
}

/**
 * `Record<keyof A, int>` needs the order of `A`, which may be a `Record` that needs its own order in
 * turn. The empty entry that is stored first ends such a recursion.
 */
function memoizedOrder(analysis: Analysis, type: ts.Type): string[] | undefined {
  const { keyOrders } = analysis;
  if (!keyOrders.has(type)) keyOrders.set(type, []).set(type, fieldOrder(analysis, type));
  return keyOrders.get(type);
}

function orderOf(
  analysis: Analysis,
  source: Source,
  wanted: ReadonlySet<string>,
): string[] | undefined {
  const { compiler } = analysis;
  const derivation = derivationOf(compiler, source);
  if (derivation.kind === "union") {
    return commonOrder(derivation.parts.map((part) => orderOf(analysis, part, wanted)));
  }
  const properties = compiler.checker
    .getPropertiesOfType(resolved(source).type)
    .filter(({ name }) => wanted.has(name));
  const keys = new Set(properties.map(({ name }) => name));
  if (keys.size < 2) return [...keys];

  const traced = trace(analysis, source, derivation, properties);
  const order = traced && [...new Set(traced)].filter((key) => keys.has(key));
  return order?.length === keys.size ? order : sideBySide(analysis, properties);
}

function trace(
  analysis: Analysis,
  source: Source,
  derivation: Derivation,
  properties: readonly ts.Symbol[],
): string[] | undefined {
  const keys = new Set(properties.map(({ name }) => name));
  if (derivation.kind === "sequence") {
    const orders = derivation.parts.map((part) =>
      isSource(part) ? orderOf(analysis, part, keys) : [part.name],
    );
    return orders.every((order) => order !== undefined) ? orders.flat() : undefined;
  }
  if (derivation.kind !== "mapped") return undefined;

  const { node, from } = derivation;
  // A key that `as` has renamed has lost its declaration.
  const isDeclared = properties.every(({ declarations }) => declarations?.length);
  if (node.nameType && !isDeclared) return undefined;
  if (from && isDeclared) return orderOf(analysis, from, keys);
  const written = writtenKeyOrder(analysis, node, resolved(source).type, (operand) =>
    memoizedOrder(analysis, operand),
  )?.filter((key) => keys.has(key));
  if (!from) return written;
  // In `Pick<Record<"x" | "y", int>, "y" | "x">`, neither list outranks the other.
  return commonOrder([orderOf(analysis, from, keys), written ?? []]);
}

/** The longest of the orders, if every other is a part of it. */
function commonOrder(orders: readonly (string[] | undefined)[]): string[] | undefined {
  if (!orders.every((order) => order !== undefined)) return undefined;
  const [longest = []] = [...orders].sort((a, b) => b.length - a.length);
  const agrees = (order: string[]): boolean =>
    JSON.stringify(longest.filter((key) => order.includes(key))) === JSON.stringify(order);
  return orders.every(agrees) ? longest : undefined;
}

/** However they came here, fields that are all declared in one place have the order of that place. */
function sideBySide(
  { compiler: { ts } }: Analysis,
  properties: readonly ts.Symbol[],
): string[] | undefined {
  const owner = properties[0]?.declarations?.[0]?.parent;
  const places = properties.flatMap(({ name, declarations: [only, other] = [] }) =>
    only && !other && only.parent === owner ? [{ name, position: only.pos }] : [],
  );
  const isPlain =
    owner &&
    (ts.isTypeLiteralNode(owner) ||
      (ts.isObjectLiteralExpression(owner) && !owner.properties.some(ts.isSpreadAssignment)));
  if (!isPlain || places.length < properties.length) return undefined;
  return places.sort((a, b) => a.position - b.position).map(({ name }) => name);
}
