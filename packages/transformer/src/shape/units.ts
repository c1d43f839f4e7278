// Some scalars do not give the number that their text says in decimal.
import { isIndex1 } from "./bounds.js";
import { mapParts, textFormOf } from "./parts.js";
import { SCALARS, type Scalar } from "./scalars.js";
import type { Literal, Shape } from "./shape.js";

/** What the value counts in, if not in ones from 0. */
export function unitOf(scalar: Scalar): string | undefined {
  if (isIndex1(scalar)) return "Index1";
  const [name, places] = scalar.read;
  return name === "decimal" && typeof places === "number" && places > 0 ? `${places}` : undefined;
}

function isNegative({ read: [name, , max] }: Scalar): boolean {
  return name === "intIn" && typeof max === "number" && max < 0;
}

/** Whether a literal is also what the scalar gives for some other number. */
function isMistakenFor(scalar: Scalar, value: Literal): boolean {
  if (typeof value !== scalar.type) return false;
  if (isIndex1(scalar)) return Number.isInteger(value) && Number(value) >= 0;
  return unitOf(scalar) !== undefined && Number(value) > 0;
}

function mixesWith(scalar: Scalar, other: Shape): boolean {
  if (other.kind === "choice") {
    return other.choices.some(({ value }) => isMistakenFor(scalar, value));
  }
  return (
    other.kind === "scalar" &&
    other.scalar.type === scalar.type &&
    unitOf(scalar) !== undefined &&
    unitOf(other.scalar) !== unitOf(scalar) &&
    !isNegative(other.scalar)
  );
}

/** Whether one value of the union could mean two different numbers. */
export function mixesUnits(alternatives: readonly Shape[]): boolean {
  return alternatives.some(
    (each) => each.kind === "scalar" && alternatives.some((other) => mixesWith(each.scalar, other)),
  );
}

function unchecked(shape: Shape): Shape {
  if (shape.kind !== "scalar") return mapParts(shape, unchecked);
  const { scalar, origin } = shape;
  const isDecimal = scalar.numeral === 10 || scalar.numeral === "decimal";
  if (isIndex1(scalar)) return { kind: "scalar", scalar: SCALARS.Index1, origin };
  if (scalar === SCALARS.char || scalar.alphabet) {
    return {
      kind: "scalar",
      scalar: scalar.type === "string" ? SCALARS.string : SCALARS.Chars,
      origin,
    };
  }
  if (!isDecimal || unitOf(scalar) !== undefined) return { kind: "scalar", scalar, origin };
  return {
    kind: "scalar",
    scalar: scalar.type === "bigint" ? SCALARS.bigint : SCALARS.number,
    origin,
  };
}

/** The same for shapes that give the same value for any text that both accept. */
export function meaningOf(shape: Shape): string {
  return textFormOf(unchecked(shape));
}
