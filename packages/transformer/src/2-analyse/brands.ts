import type ts from "typescript";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import type { TypeSite } from "./sites.js";
import { topLevelTypeName } from "./type-names.js";

/** `string & { brand: "Id" }` is read as its `base`, and only a cast makes the value one. */
export function withBrand(
  analysis: Analysis,
  { type }: TypeSite,
  base: ts.Type,
  shape: Shape,
): Shape {
  if (base !== type && analysis.compiler.checker.isTypeAssignableTo(base, type)) return shape;
  const { aliasSymbol, aliasTypeArguments } = type;
  const typeName =
    aliasSymbol && !aliasTypeArguments ? topLevelTypeName(analysis, aliasSymbol) : "any";
  if (shape.kind === "scalar") return { ...shape, typeName };
  if (shape.kind !== "choice") return shape;
  return { ...shape, choices: shape.choices.map((choice) => ({ ...choice, typeName })) };
}
