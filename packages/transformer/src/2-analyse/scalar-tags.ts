// The tags that name a scalar, or make one from their arguments.
import type ts from "typescript";
import { MAX_DECIMAL_PLACES, scalarNamed, type Scalar } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { betweenOf, index1Of, alphabetWordOf } from "./bounds.js";
import type { Tag } from "./derived/tags.js";
import type { TypeSite } from "./sites.js";
import { plainShape } from "./type-to-shape.js";
import { refuseTypeArgument } from "./wrappers.js";

/**
 * By the name of the tag. Each gives a scalar, or else what the tag needs, for the compile error.
 */
const PARAMETERIZED_SCALARS: Partial<
  Record<string, (analysis: Analysis, tag: Tag, site: TypeSite) => Scalar | string>
> = {
  Between: betweenOf,
  Index1: index1Of,
  Word: alphabetWordOf,
  Chars: alphabetWordOf,
  Radix(_, { first }) {
    const base = integerOf(first);
    return base >= 2 && base <= 36 ? { kind: "radix", base } : "a base from 2 to 36, as a literal";
  },
  Decimal(_, { first }) {
    const places = integerOf(first);
    return places >= 0 && places <= MAX_DECIMAL_PLACES
      ? { kind: "fixedPoint", places }
      : `a number of places from 0 to ${MAX_DECIMAL_PLACES}, as a literal`;
  },
};

function integerOf(type: ts.Type): number {
  return type.isNumberLiteral() && Number.isSafeInteger(type.value) ? type.value : NaN;
}

/**
 * The tags whose value is not the number that is written, so that a literal cannot stand for them.
 */
const CONVERTING_TAGS = ["Index1", "hex", "bin", "Radix", "Decimal"];

export function scalarShape(analysis: Analysis, site: TypeSite, base: ts.Type, tag: Tag): Shape {
  const { name } = tag;
  // In `int & (0 | 1)`, the literals say more than the tag does.
  if (base.isLiteral() && !CONVERTING_TAGS.includes(name)) return plainShape(analysis, site, base);
  const scalar =
    PARAMETERIZED_SCALARS[name]?.(analysis, tag, site) ??
    scalarNamed(name) ??
    "a later version of inputln";
  if (typeof scalar === "string") return refuseTypeArgument(analysis, site, name, scalar);
  return { kind: "scalar", scalar, origin: analysis.originOf(site) };
}
