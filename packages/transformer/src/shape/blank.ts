import { formulaOf, mapTerms, operation, type Formula } from "./formula.js";
import type { Scalar } from "./scalars.js";
import type { RecordShape, Shape } from "./shape.js";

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

function isZero(formula: Formula): Condition {
  return typeof formula === "number" ? formula < 1 : { isZero: formula };
}

function atIndex(condition: Condition, index: Formula): Condition {
  if (typeof condition === "boolean") return condition;
  if ("isZero" in condition) {
    return isZero(mapTerms(condition.isZero, (term) => (term === "index" ? index : term)));
  }
  return combine(
    condition.operator,
    condition.operands.map((each) => atIndex(each, index)),
  );
}

/** A condition on an item as one on its array. One that names `index` is taken at both ends. */
function forItemsTo(last: Formula, condition: Condition): Condition {
  const [atFirst, atLast] = [atIndex(condition, 0), atIndex(condition, last)];
  return JSON.stringify(atFirst) === JSON.stringify(atLast)
    ? atFirst
    : combine("&&", [atFirst, atLast]);
}

/** The same for an array with no length, whose far end is past any count. */
export function forEveryIndex(condition: Condition): Condition {
  return forItemsTo(2 ** 28, condition);
}

function hasNoItemBut(condition: Condition, length: Formula): Condition {
  return combine("||", [isZero(length), forItemsTo(operation("-", length, 1), condition)]);
}

function hasZeroLength(scalar: Scalar, end: 0 | 1): Condition {
  const bound = scalar.kind === "alphabetWord" ? scalar.length?.[end] : undefined;
  return bound !== undefined && isZero(formulaOf(bound));
}

function hasText({ textAfter, members: fields }: RecordShape): boolean {
  return [textAfter, ...fields.map((field) => field.textBefore)].some((text) => text?.trim());
}

/**
 * When the shape is valid with no field at all. This never depends on the shape's own fields: one
 * that gives a length is itself required.
 */
export function acceptsBlank(shape: Shape): Condition {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar.kind === "line" || hasZeroLength(shape.scalar, 0);
    case "choice":
      return shape.choices.some(({ value }) => value === "");
    case "custom":
    case "json":
      return false;
    case "optional":
      return true;
    case "union":
      return combine("||", shape.alternatives.map(acceptsBlank));
    case "region":
      // A blank line has no pieces, and lines of their own always take input.
      if (shape.region.kind === "piece") return shape.inner.kind === "optional";
      return !["line", "block"].includes(shape.region.kind) && acceptsBlank(shape.inner);
    case "record":
      return onlyHasFieldsThat(acceptsBlank, shape);
    case "list": {
      const { length, item } = shape;
      if (length.kind !== "formula") return ["open", "many", "matches"].includes(length.kind);
      return hasNoItemBut(acceptsBlank(item), length.formula);
    }
  }
}

/** A pattern's own text is always there to be read. */
function onlyHasFieldsThat(test: (shape: Shape) => Condition, record: RecordShape): Condition {
  return (
    !hasText(record) &&
    combine(
      "&&",
      record.members.map((field) => test(field.shape)),
    )
  );
}

/** When the shape has no field to read whatever the input is, since its lengths are 0. */
export function isEmpty(shape: Shape): Condition {
  switch (shape.kind) {
    case "scalar":
      return hasZeroLength(shape.scalar, 1);
    case "region":
      return ["split", "commented", "block"].includes(shape.region.kind) && isEmpty(shape.inner);
    case "record":
      return onlyHasFieldsThat(isEmpty, shape);
    case "list": {
      const { length, item } = shape;
      return length.kind === "formula" && hasNoItemBut(isEmpty(item), length.formula);
    }
    default:
      return false;
  }
}

/** When the shape may take no input though some is left, so that repeating it would never end. */
export function mayTakeNoInput(shape: Shape): Condition {
  switch (shape.kind) {
    case "union": {
      // A union chooses a scalar only for a field, or where none is left.
      const compounds = shape.alternatives.filter(({ kind }) => kind !== "scalar");
      return combine("||", compounds.map(mayTakeNoInput));
    }
    case "record":
      return onlyHasFieldsThat(mayTakeNoInput, shape);
    case "list": {
      const { length, item } = shape;
      if (length.kind !== "formula") return length.kind === "many";
      return hasNoItemBut(mayTakeNoInput(item), length.formula);
    }
    case "region":
      return shape.region.kind === "commented" ? mayTakeNoInput(shape.inner) : isEmpty(shape);
    default:
      return isEmpty(shape);
  }
}

/** Whether the shape may start with pieces between tabs, so that a line of tabs is not blank. */
export function startsWithTabs(shape: Shape): boolean {
  switch (shape.kind) {
    case "region":
      return shape.region.kind === "split" && /^[ \t]*\t[ \t]*$/.test(shape.region.separator);
    case "record":
      return (
        !hasText(shape) && shape.members.slice(0, 1).some((field) => startsWithTabs(field.shape))
      );
    case "optional":
      return startsWithTabs(shape.inner);
    case "union":
      return shape.alternatives.some(startsWithTabs);
    default:
      return false;
  }
}
