import type { Layout, RegionLayout } from "../shape/layout.js";
import { type Commented, isCsv } from "../shape/predicates.js";
import { type Primitive, traitsOf } from "../shape/scalar-traits.js";
import { subshapesOf } from "../shape/traverse.js";
import { code, join } from "./builders.js";
import type { Code } from "./code.js";
import type { EmitContext } from "./context.js";

/** The format in the shape whose quotes hide a comment mark, if there is one. */
function quotingOf(shape: Layout): "csv" | "json" | undefined {
  const subshapes = subshapesOf(shape);
  if (subshapes.some(isCsv)) return "csv";
  return subshapes.some(({ kind }) => kind === "json") ? "json" : undefined;
}

/** The context of what a `Commented` holds. */
export function insideComments(
  { inner }: Commented<RegionLayout>,
  outer: EmitContext,
): EmitContext {
  return { ...outer, hasComments: true, quotesHideMarks: quotingOf(inner) !== undefined };
}

function mayTakeQuote(shape: Layout): boolean {
  if (shape.kind === "list") return shape.length.kind === "matches";
  if (shape.kind !== "scalar") return shape.kind === "custom";
  return ["string", "string[]", "Uint8Array"].includes(traitsOf(shape.scalar).valueType);
}

/** Whether all quotes that the shape may meet are text. A `Many` also meets those of the line after it. */
export function hasOnlyPlainQuotes(shape: Layout): boolean {
  const subshapes = subshapesOf(shape);
  const looksAhead = subshapes.some((each) => each.kind === "list" && each.length.kind === "many");
  return subshapes.some(mayTakeQuote) && !looksAhead && quotingOf(shape) === undefined;
}

/** Calls a primitive that takes the shape's comments out of the input while `subject` reads. */
export function commentsCall(
  primitive: Primitive,
  shape: Commented<RegionLayout>,
  subject: Code,
  { names }: EmitContext,
): Code {
  const { marks } = shape.region;
  const given = marks.length > 1 ? code`[${join(marks)}]` : join(marks);
  return names.call(primitive, given, subject, quotingOf(shape));
}
