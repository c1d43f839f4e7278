import type { Formula } from "../shape/formula.js";
import { mapChildren } from "../shape/traverse.js";
import type { Shape } from "../shape/shape.js";

/** Gives a marker's arguments as lengths to the arrays that have none, outermost first. */
export function assignCounts(
  shape: Shape,
  counts: readonly Formula[],
): { shape: Shape; used: number } {
  let used = 0;
  function visit(each: Shape): Shape {
    const formula = counts[used];
    if (each.kind !== "list" || each.length.kind !== "open" || formula === undefined) {
      return mapChildren(each, visit);
    }
    used++;
    return mapChildren(
      { ...each, length: { kind: "formula", formula, origin: each.origin } },
      visit,
    );
  }
  return { shape: visit(shape), used };
}
