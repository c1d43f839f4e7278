// `Index1` and `Decimal` give another number than their text says, so their values have a unit.
import { structuralKey } from "./equality.js";
import type { AnyShape } from "./layout.js";
import { traitsOf } from "./scalar-traits.js";
import { type Scalar, SCALARS } from "./scalars.js";
import type { Literal, Shape } from "./shape.js";
import { contentOf, mapChildren, valueShapeOf } from "./traverse.js";

/** Names what the scalar's value counts in, if not in ones from 0. */
function unitOf(scalar: Scalar): string | undefined {
  if (scalar.kind === "index1") return "Index1";
  return scalar.kind === "fixedPoint" && scalar.places > 0 ? `${scalar.places}` : undefined;
}

/** The same text for two shapes whose values can be compared with `<` and `===`. */
export function comparableTypeOf(shape: AnyShape): string | undefined {
  const content = contentOf(shape);
  const value = valueShapeOf(content);
  if (value !== content) return comparableTypeOf(value);
  const ofType = (type: string, unit = ""): string | undefined =>
    ["number", "bigint", "string"].includes(type) ? `${type} ${unit}` : undefined;
  if (content.kind === "scalar") {
    return ofType(traitsOf(content.scalar).valueType, unitOf(content.scalar));
  }
  const types = new Set(
    content.kind === "choice"
      ? content.choices.map((choice) => ofType(typeof choice.value))
      : content.kind === "union"
        ? content.alternatives.map(comparableTypeOf)
        : [],
  );
  return types.size === 1 ? [...types][0] : undefined;
}

function isAlwaysNegative(scalar: Scalar): boolean {
  const max = scalar.kind === "integer" ? scalar.range?.[1] : undefined;
  return typeof max === "number" && max < 0;
}

/** Whether the scalar gives this literal's value for the text of some other number. */
function isMistakenFor(scalar: Scalar, value: Literal): boolean {
  if (typeof value !== traitsOf(scalar).valueType) return false;
  if (scalar.kind === "index1") return Number.isInteger(value) && Number(value) >= 0;
  return unitOf(scalar) !== undefined && Number(value) > 0;
}

function mixesWith(scalar: Scalar, other: Shape): boolean {
  if (other.kind === "choice") {
    return other.choices.some(({ value }) => isMistakenFor(scalar, value));
  }
  return (
    other.kind === "scalar" &&
    traitsOf(other.scalar).valueType === traitsOf(scalar).valueType &&
    unitOf(scalar) !== undefined &&
    unitOf(other.scalar) !== unitOf(scalar) &&
    !isAlwaysNegative(other.scalar)
  );
}

/** Whether one value of the union could mean two different numbers. */
export function mixesUnits(alternatives: readonly Shape[]): boolean {
  const values = alternatives
    .map(valueShapeOf)
    .flatMap((each) => (each.kind === "union" ? each.alternatives : [each]));
  return values.some(
    (each) => each.kind === "scalar" && values.some((other) => mixesWith(each.scalar, other)),
  );
}

/** The most lenient scalar that gives the same value as this one, for any text that this one accepts. */
function widest(scalar: Scalar): Scalar {
  if (scalar.kind === "index1") return SCALARS.Index1;
  if (scalar.kind === "char") return SCALARS.string;
  if (scalar.kind === "alphabetWord") return { kind: "word", valueType: scalar.valueType };
  const { numeral, valueType } = traitsOf(scalar);
  if ((numeral !== 10 && numeral !== "decimal") || unitOf(scalar) !== undefined) return scalar;
  return valueType === "bigint" ? SCALARS.bigint : SCALARS.number;
}

function withoutChecks(shape: AnyShape): AnyShape {
  if (shape.kind !== "scalar") return mapChildren(shape, withoutChecks);
  return { kind: "scalar", scalar: widest(shape.scalar), origin: shape.origin };
}

/** A key that is equal for shapes which give the same value for any text that both accept. */
export function valueKey(shape: AnyShape): string {
  return structuralKey(withoutChecks(shape));
}
