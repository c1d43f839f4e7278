// Name resolution for lengths and bounds: each name is an earlier member, or the array's `index`.
import { messages } from "../diagnostics/catalogue.js";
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

export function resolveNames(
  formula: Formula,
  origin: number,
  role: "length" | "bound",
  { earlierMembers, inArray, report }: LayoutContext,
  isBigint = false,
): Formula {
  return mapTerms(formula, (term): Formula => {
    if (typeof term !== "object" || !("member" in term)) return term;
    const member = earlierMembers.get(term.member);
    if (!member && inArray && term.member === "index") return "index";
    if (!member) {
      report(origin, messages.unknownLength(term.member, [...earlierMembers.keys()], role));
    } else if (!isAlways("number", member) && !(isBigint && isAlways("bigint", member))) {
      report(origin, messages.lengthNotNumber(term.member, role));
    }
    return term;
  });
}

export function withResolvedBounds(shape: ScalarShape, context: LayoutContext): ScalarShape {
  const { scalar, origin } = shape;
  return {
    ...shape,
    scalar: mapFormulas(scalar, (formula) =>
      resolveNames(formula, origin, "bound", context, scalar.kind === "bigint"),
    ),
  };
}
