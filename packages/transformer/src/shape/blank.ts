import { SCALARS } from "./scalars.js";
import type { Formula, Shape } from "./shape.js";

/** A truth that may depend on lengths which are known only at run time. */
export type Condition =
  | boolean
  | { readonly isZero: Formula }
  | { readonly operator: "&&" | "||"; readonly operands: readonly Condition[] };

function combine(operator: "&&" | "||", conditions: readonly Condition[]): Condition {
  const neutral = operator === "&&";
  if (conditions.includes(!neutral)) return !neutral;
  const operands = conditions.filter((condition) => condition !== neutral);
  return operands.length > 1 ? { operator, operands } : (operands[0] ?? neutral);
}

/**
 * When the shape is valid with no field at all. This never depends on the shape's own fields: one
 * that gives a length is itself required.
 */
export function acceptsBlank(shape: Shape): Condition {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar === SCALARS.Line;
    case "choice":
      return shape.choices.some(({ value }) => value === "");
    case "custom":
      return false;
    case "optional":
      return true;
    case "union":
      return combine("||", shape.alternatives.map(acceptsBlank));
    case "region":
      // A blank line has no pieces, and a line of its own always takes input.
      if (shape.region.kind === "piece") return shape.inner.kind === "optional";
      return shape.region.kind !== "line" && acceptsBlank(shape.inner);
    case "record": {
      const texts = [shape.textAfter, ...shape.fields.map((field) => field.textBefore)];
      return (
        !texts.some((text) => text?.trim()) &&
        combine(
          "&&",
          shape.fields.map((field) => acceptsBlank(field.shape)),
        )
      );
    }
    case "list": {
      const { length, item } = shape;
      if (length.kind !== "formula") return length.kind === "open";
      const isEmpty =
        typeof length.formula === "number" ? length.formula === 0 : { isZero: length.formula };
      return combine("||", [isEmpty, acceptsBlank(item)]);
    }
  }
}
