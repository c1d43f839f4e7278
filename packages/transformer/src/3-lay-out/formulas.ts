// Checks the names in a length or a bound, and tells the position in an array from a field.
import { faults } from "../diagnostics/catalogue.js";
import { mapTerms, type Formula } from "../shape/formula.js";
import { contentOf } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { mapFormulas } from "../shape/scalars.js";
import type { ScalarShape, Shape } from "../shape/shape.js";
import type { LayoutContext } from "./context.js";

function isAlways(type: "number" | "bigint", shape: Shape): boolean {
  const content = contentOf(shape);
  if (content.kind === "choice") return content.choices.every(({ value }) => typeof value === type);
  if (content.kind === "union") return content.alternatives.every((each) => isAlways(type, each));
  return content.kind === "scalar" && traitsOf(content.scalar).valueType === type;
}

export function resolved(
  formula: Formula,
  origin: number,
  role: "length" | "bound",
  { earlier, inArray, report }: LayoutContext,
  isBigint = false,
): Formula {
  return mapTerms(formula, (term): Formula => {
    if (typeof term !== "object" || !("member" in term)) return term;
    const field = earlier.get(term.member);
    if (!field && inArray && term.member === "index") return "index";
    if (!field) report(origin, faults.unknownLength(term.member, [...earlier.keys()], role));
    else if (!isAlways("number", field) && !(isBigint && isAlways("bigint", field))) {
      report(origin, faults.lengthNotNumber(term.member, role));
    }
    return term;
  });
}

export function withResolvedBounds(shape: ScalarShape, place: LayoutContext): ScalarShape {
  const { scalar, origin } = shape;
  return {
    ...shape,
    scalar: mapFormulas(scalar, (formula) =>
      resolved(formula, origin, "bound", place, scalar.kind === "bigint"),
    ),
  };
}
