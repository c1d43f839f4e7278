// A string in a CSV record may hold what no line can, so it is taken whole and not through a window.
import { SCALARS } from "../shape/scalars.js";
import { contentOf } from "../shape/parts.js";
import type { Shape } from "../shape/shape.js";
import { either } from "./branches.js";
import { cast } from "./code.js";
import { expression, type Context, type Reading } from "./reading.js";
import { typeOf } from "./types.js";

/** The alternative that takes any text, if the shape is one or has one. */
function textIn(shape: Shape): Shape | undefined {
  if (shape.kind === "optional") return textIn(shape.inner);
  if (shape.kind === "union") return shape.alternatives.map(textIn).find(Boolean);
  if (shape.kind === "region") {
    return shape.region.kind === "whole" ? textIn(shape.inner) : undefined;
  }
  return shape.kind === "scalar" && shape.scalar === SCALARS.Line ? shape : undefined;
}

/** Reads a cell. `inWindow` reads it as any other piece is read. */
export function emitCell(shape: Shape, inWindow: () => Reading, context: Context): Reading {
  const { names, path } = context;
  const text = textIn(shape);
  if (text?.kind !== "scalar") return inWindow();
  const asText = cast(names.call("cell", path), text.typeName);
  if (shape === text) return expression(asText);
  if (shape.kind === "optional" && contentOf(shape.inner) === text) {
    return expression(
      cast(names.call("optionalCell", path), text.typeName && typeOf(shape, names)),
    );
  }
  return either(shape, context, names.call("isTextCell"), expression(asText), inWindow());
}
