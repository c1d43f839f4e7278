import type { Formula } from "../shape/formula.js";
import { mapChildren } from "../shape/traverse.js";
import type { Shape } from "../shape/shape.js";

/** Gives the counts to the arrays that have no length, outermost first. */
export function assignCounts(
  shape: Shape,
  counts: readonly Formula[],
): { shape: Shape; used: number } {
  let used = 0;
  function visit(part: Shape): Shape {
    const formula = counts[used];
    if (part.kind !== "list" || part.length.kind !== "open" || formula === undefined) {
      return mapChildren(part, visit);
    }
    used++;
    return mapChildren(
      { ...part, length: { kind: "formula", formula, origin: part.origin } },
      visit,
    );
  }
  return { shape: visit(shape), used };
}
