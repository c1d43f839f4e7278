// Checks the names in a length or a bound, and tells the position in an array from a field.
import { faults } from "../diagnostics/catalogue.js";
import { mapFormulas } from "../shape/bounds.js";
import { mapTerms } from "../shape/formula.js";
import { contentOf } from "../shape/parts.js";
import type { Formula, ScalarShape, Shape } from "../shape/shape.js";
import type { Place } from "./place.js";

function isAlways(type: "number" | "bigint", shape: Shape): boolean {
  const content = contentOf(shape);
  if (content.kind === "choice") return content.choices.every(({ value }) => typeof value === type);
  if (content.kind === "union") return content.alternatives.every((each) => isAlways(type, each));
  return content.kind === "scalar" && content.scalar.type === type;
}

export function resolved(
  formula: Formula,
  origin: number,
  role: "length" | "bound",
  { earlier, inArray, report }: Place,
  isBigint = false,
): Formula {
  return mapTerms(formula, (term): Formula => {
    if (typeof term !== "object" || !("field" in term)) return term;
    const field = earlier.get(term.field);
    if (!field && inArray && term.field === "index") return "index";
    if (!field) report(origin, faults.unknownLength(term.field, [...earlier.keys()], role));
    else if (!isAlways("number", field) && !(isBigint && isAlways("bigint", field))) {
      report(origin, faults.lengthNotNumber(term.field, role));
    }
    return term;
  });
}

export function withResolvedBounds(shape: ScalarShape, place: Place): ScalarShape {
  const { scalar, origin } = shape;
  return {
    ...shape,
    scalar: mapFormulas(scalar, (formula) =>
      resolved(formula, origin, "bound", place, scalar.type === "bigint"),
    ),
  };
}
