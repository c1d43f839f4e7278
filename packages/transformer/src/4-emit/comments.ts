import { isCsv, subshapesOf, type CommentedShape } from "../shape/traverse.js";
import { traitsOf, type Primitive } from "../shape/scalar-traits.js";
import type { Shape } from "../shape/shape.js";
import { code, join, type Code } from "./code.js";
import type { EmitContext } from "./context.js";

/** The format in the shape whose quotes hide a mark, if there is one. */
function quotingOf(shape: Shape): "csv" | "json" | undefined {
  const parts = subshapesOf(shape);
  if (parts.some(isCsv)) return "csv";
  return parts.some(({ kind }) => kind === "json") ? "json" : undefined;
}

/** The context of what a `Commented` holds. */
export function insideComments({ inner }: CommentedShape, outer: EmitContext): EmitContext {
  return { ...outer, hasComments: true, quotesHideMarks: quotingOf(inner) !== undefined };
}

function mayTakeQuote(shape: Shape): boolean {
  if (shape.kind === "list") return shape.length.kind === "matches";
  if (shape.kind !== "scalar") return shape.kind === "custom";
  return ["string", "string[]", "Uint8Array"].includes(traitsOf(shape.scalar).valueType);
}

/** Whether all quotes that the shape may meet are text. A `Many` also meets those of the line after it. */
export function hasOnlyPlainQuotes(shape: Shape): boolean {
  const parts = subshapesOf(shape);
  const looksAhead = parts.some((part) => part.kind === "list" && part.length.kind === "many");
  return parts.some(mayTakeQuote) && !looksAhead && quotingOf(shape) === undefined;
}

/** The call of a primitive that takes the shape's comments out of the input, for `subject`. */
export function commentsCall(
  primitive: Primitive,
  shape: CommentedShape,
  subject: Code,
  { names }: EmitContext,
): Code {
  const { marks } = shape.region;
  const given = marks.length > 1 ? code`[${join(marks)}]` : join(marks);
  return names.call(primitive, given, subject, quotingOf(shape));
}
