import type { Primitive } from "../shape/scalars.js";
import type { RegionShape, Shape } from "../shape/shape.js";
import { callback } from "./callbacks.js";
import { code, type Code } from "./code.js";
import { emitCell } from "./csv.js";
import { emitShape } from "./emit-shape.js";
import { beginData } from "./lines.js";
import { searchOf } from "./matches.js";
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
    case "json":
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
    case "piece": {
      const optional = inner.kind === "optional" ? "Optional" : "";
      return [names.call(`begin${optional}${region.isCsv ? "Cell" : "Piece"}`, path), "endPiece"];
    }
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
    case "found":
      return [code`${searchOf(context)}.beginField()`, "endPiece"];
    case "whole":
      return [names.call("wholeField")];
    default:
      throw new Error(`A ${region.kind} region has no bounds of its own`);
  }
}

function emitBounded(shape: RegionShape, context: Context): Reading {
  const [begin, end] = boundsOf(shape, context);
  const inner = emitShape(shape.inner, context);
  const steps = [{ effect: begin }, ...inner.steps];
  return end ? { steps, value: context.names.call(end, inner.value) } : { ...inner, steps };
}

export function emitRegion(shape: RegionShape, context: Context): Reading {
  const { names, path } = context;
  const { region, inner } = shape;
  if (region.kind === "block") {
    return expression(names.call("block", callback(inner, context), path));
  }
  if (region.kind === "split" && region.isCsv) {
    return expression(names.call("csv", region.separator, callback(inner, context), path));
  }
  if (region.kind === "piece" && region.isCsv) {
    return emitCell(inner, () => emitBounded(shape, context), context);
  }
  if (region.kind !== "literal") return emitBounded(shape, context);
  const { steps, value } = emitShape(inner, context);
  return { steps, value: names.call("countLiteral", value, region.length) };
}

/** The steps around a region's content, for a caller that stores the content as it is read. */
export function regionSteps(shape: RegionShape, context: Context): [begin: Code, end: Code] {
  const [begin, end = "endPiece"] = boundsOf(shape, context);
  return [code`${begin};`, code`${context.names.call(end, context.names.undefined)};`];
}
