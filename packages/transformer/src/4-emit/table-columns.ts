// Chooses the primitive for a table's cell that is not text. Those for numbers and dates also read
// them as they are displayed.
import type { Layout, PatternLayout } from "../shape/layout.js";
import { takesAnyWord } from "../shape/predicates.js";
import { type Primitive, traitsOf } from "../shape/scalar-traits.js";
import { isUnboundedInteger } from "../shape/scalars.js";
import { contentOf, subshapesOf, valueShapeOf } from "../shape/traverse.js";

/** What may be displayed in a cell, in the order in which a union prefers them. */
const PRIMITIVES = {
  fraction: "decimalColumn",
  integer: "integerColumn",
  date: "dateColumn",
} as const satisfies Record<string, Primitive>;

type Displayed = keyof typeof PRIMITIVES;

interface ColumnRead {
  readonly primitive: Primitive;
  /** Is left out for a union, whose other alternatives may want the cell as it stands. */
  readonly role?: "alone" | "inPattern";
}

/** The content of a cell that is not empty. */
function presentContent(shape: Layout): Layout {
  const content = contentOf(shape);
  return content.kind === "optional" ? presentContent(content.inner) : content;
}

/** Beside text, a number with a range is left out: `u8 | string` keeps `12.0` as it does `300.0`. */
function displayedIn(shape: Layout, hasText: boolean): Displayed[] {
  const content = presentContent(shape);
  if (content.kind === "union") {
    return content.alternatives.flatMap((each) => displayedIn(each, hasText));
  }
  if (content.kind === "choice" && !hasText) {
    const numbers = content.choices.filter(({ value }) => typeof value === "number");
    return numbers.map(({ value }) => (Number.isInteger(value) ? "integer" : "fraction"));
  }
  if (content.kind !== "scalar") return [];
  const { scalar } = content;
  const { numeral, valueType } = traitsOf(scalar);
  if (valueType === "Date") return ["date"];
  const isUnbounded =
    isUnboundedInteger(scalar) || scalar.kind === "number" || scalar.kind === "f64";
  if (hasText && !isUnbounded) return [];
  return numeral === "decimal" ? ["fraction"] : numeral === 10 ? ["integer"] : [];
}

/** Whether all the digits in a cell of this pattern belong to its one value. */
function hasOnlyItsDigits({ members, textAfter }: PatternLayout): boolean {
  const [only, other] = members;
  return !!only && !other && !only.width && !/\d/.test(only.textBefore + textAfter);
}

export function columnReadOf(shape: Layout): ColumnRead {
  const content = presentContent(shape);
  const isInPattern = content.kind === "pattern" && hasOnlyItsDigits(content);
  const value = isInPattern ? presentContent(valueShapeOf(content)) : content;
  const found = displayedIn(value, subshapesOf(shape).some(takesAnyWord));
  const kind = (Object.keys(PRIMITIVES) as Displayed[]).find((each) => found.includes(each));
  const isScalar = value.kind === "scalar";
  if (!kind || (isInPattern && (kind === "date" || !isScalar))) return { primitive: "column" };
  const primitive = PRIMITIVES[kind];
  return isScalar ? { primitive, role: isInPattern ? "inPattern" : "alone" } : { primitive };
}
