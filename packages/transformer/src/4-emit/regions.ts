import type { Primitive } from "../shape/scalars.js";
import type { RegionShape, Shape } from "../shape/shape.js";
import { callback } from "./callbacks.js";
import { code, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import { beginData } from "./lines.js";
import { expression, type Context, type Reading } from "./reading.js";

/** Whether the shape may hold a number, whose sign must not be taken for a pattern's text. */
function holdsNumber(shape: Shape): boolean {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar.type === "number" || shape.scalar.type === "bigint";
    case "choice":
      return shape.choices.some(
        ({ value }) => typeof value === "number" || typeof value === "bigint",
      );
    case "custom":
      return false;
    case "record":
      return shape.fields.some((field) => holdsNumber(field.shape));
    case "union":
      return shape.alternatives.some(holdsNumber);
    default:
      return holdsNumber(shape.kind === "list" ? shape.item : shape.inner);
  }
}

function boundsOf(
  { region, inner }: RegionShape,
  context: Context,
): [begin: Code, end?: Primitive] {
  const { names, path } = context;
  switch (region.kind) {
    case "line":
      return [beginData(inner, context), "endLine"];
    case "split":
      return [names.call("beginSplit", region.separator), "endSplit"];
    case "piece":
      return [
        names.call(inner.kind === "optional" ? "beginOptionalPiece" : "beginPiece", path),
        "endPiece",
      ];
    case "word":
      return [
        names.call(holdsNumber(inner) ? "beginNumber" : "beginWord", region.stop, path),
        "endPiece",
      ];
    case "decimal":
      return [names.call("beginDecimal", region.stop, path), "endPiece"];
    case "phrase":
      return [
        names.call(holdsNumber(inner) ? "beginNumbers" : "beginPhrase", region.stop, path),
        "endPiece",
      ];
    case "touching":
      return [names.call("beginTouching", region.end, path), "endPiece"];
    case "width":
      return [names.call("beginWidth", region.characters, region.endsWord, path), "endPiece"];
    case "whole":
      return [names.call("wholeField")];
    default:
      throw new Error(`A ${region.kind} region has no bounds of its own`);
  }
}

export function emitRegion(shape: RegionShape, context: Context): Reading {
  if (shape.region.kind === "block") {
    return expression(context.names.call("block", callback(shape.inner, context), context.path));
  }
  if (shape.region.kind === "literal") {
    const { steps, value } = emitShape(shape.inner, context);
    return { steps, value: context.names.call("countLiteral", value, shape.region.length) };
  }
  const [begin, end] = boundsOf(shape, context);
  const inner = emitShape(shape.inner, context);
  const steps = [{ effect: begin }, ...inner.steps];
  return end ? { steps, value: context.names.call(end, inner.value) } : { ...inner, steps };
}

/** The steps around a region's content, for a caller that stores the content as it is read. */
export function regionSteps(shape: RegionShape, context: Context): [begin: Code, end: Code] {
  const [begin, end = "endPiece"] = boundsOf(shape, context);
  return [code`${begin};`, code`${context.names.call(end, context.names.undefined)};`];
}
