import type { AnyShape } from "./layout.js";
import { traitsOf } from "./scalar-traits.js";
import type { Scalar } from "./scalars.js";

/**
 * A text that is the same for shapes that read alike, whichever types they came from. It also puts
 * alternatives of equal priority in an order that does not depend on the checker.
 */
export function structuralKey(shape: AnyShape): string {
  return JSON.stringify(shape, (key, value: unknown) => {
    if (key === "origin") return undefined;
    // Patterns sort among records, by their members. Their text tells the two apart.
    if (key === "kind" && value === "pattern") return "record";
    if (key !== "scalar") return typeof value === "bigint" ? `${value}n` : value;
    const { valueType, read } = traitsOf(value as Scalar);
    return [valueType, read];
  });
}

export function readAlike(a: AnyShape, b: AnyShape): boolean {
  return structuralKey(a) === structuralKey(b);
}
