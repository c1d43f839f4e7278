import { allOf, anyOf, type Condition, forEveryItem, isZero } from "../condition.js";
import { formulaOf } from "../formula.js";
import type { AnyShape } from "../layout.js";
import { hasLiteralText, isCsv } from "../predicates.js";
import type { Scalar } from "../scalars.js";

// Whether a shape can be empty: a parser generator's "nullable". There are three senses, since a
// blank line is input. No switch has a default, so the compiler lists what a new kind must answer.
// No answer depends on the shape's own members: a member that gives a length is itself required.

function hasZeroLength(scalar: Scalar, end: "min" | "max"): Condition {
  const bound = scalar.kind === "alphabetWord" ? scalar.length?.[end === "min" ? 0 : 1] : undefined;
  return bound !== undefined && isZero(formulaOf(bound));
}

/** A pattern's own text is always there to be read, whatever its members are. */
function forEveryMember(
  shape: Extract<AnyShape, { kind: "record" | "pattern" }>,
  test: (member: AnyShape) => Condition,
): Condition {
  return !hasLiteralText(shape) && allOf(shape.members.map((member) => test(member.shape)));
}

/** When a text with no field at all is valid for the shape. */
export function acceptsBlank(shape: AnyShape): Condition {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar.kind === "line" || hasZeroLength(shape.scalar, "min");
    case "choice":
      return shape.choices.some(({ value }) => value === "");
    case "custom":
    case "json":
      return false;
    case "optional":
      return true;
    case "union":
      return anyOf(shape.alternatives.map(acceptsBlank));
    case "record":
    case "pattern":
      return forEveryMember(shape, acceptsBlank);
    case "list": {
      const { length, item } = shape;
      if (length.kind !== "formula") return ["open", "many", "matches"].includes(length.kind);
      return forEveryItem(length.formula, acceptsBlank(item));
    }
    case "region":
      // A blank line has no pieces, and a line or a block always takes input.
      if (shape.region.kind === "piece") return shape.inner.kind === "optional";
      return !["line", "block"].includes(shape.region.kind) && acceptsBlank(shape.inner);
  }
}

/** When the shape has no field to read whatever the input is, since its lengths are 0. */
export function isEmpty(shape: AnyShape): Condition {
  switch (shape.kind) {
    case "scalar":
      return hasZeroLength(shape.scalar, "max");
    case "choice":
    case "custom":
    case "json":
    case "optional":
    case "union":
      return false;
    case "record":
    case "pattern":
      return forEveryMember(shape, isEmpty);
    case "list": {
      const { length, item } = shape;
      return length.kind === "formula" && forEveryItem(length.formula, isEmpty(item));
    }
    case "region":
      return ["split", "commented", "block"].includes(shape.region.kind) && isEmpty(shape.inner);
  }
}

/** When the shape may take no input though some is left, so that repeating it would never end. */
export function mayTakeNoInput(shape: AnyShape): Condition {
  switch (shape.kind) {
    case "scalar":
    case "choice":
    case "custom":
    case "json":
    case "optional":
      return isEmpty(shape);
    case "union":
      // A union chooses a scalar only for a field, or where no input is left.
      return anyOf(shape.alternatives.filter(({ kind }) => kind !== "scalar").map(mayTakeNoInput));
    case "record":
    case "pattern":
      return forEveryMember(shape, mayTakeNoInput);
    case "list": {
      const { length, item } = shape;
      if (length.kind !== "formula") return length.kind === "many";
      return forEveryItem(length.formula, mayTakeNoInput(item));
    }
    case "region":
      return shape.region.kind === "commented" ? mayTakeNoInput(shape.inner) : isEmpty(shape);
  }
}

/** Whether blank lines at the end of the input are no more lines of this shape, as for a `Row`. */
export function ignoresTrailingBlankLines(shape: AnyShape): boolean {
  switch (shape.kind) {
    case "scalar":
    case "choice":
    case "custom":
    case "json":
    case "record":
    case "pattern":
      return false;
    case "optional":
      return ignoresTrailingBlankLines(shape.inner);
    case "union":
      return shape.alternatives.some(ignoresTrailingBlankLines);
    case "list":
      return shape.length.kind === "matches";
    case "region":
      return isCsv(shape);
  }
}
