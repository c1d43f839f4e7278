import { isCsv, partsOf, type CommentedShape } from "../shape/parts.js";
import type { Primitive } from "../shape/scalars.js";
import { code, join, type Code } from "./code.js";
import type { Context } from "./reading.js";

/** The call of a primitive that takes the shape's comments out of the input, for `subject`. */
export function commentsCall(
  primitive: Primitive,
  shape: CommentedShape,
  subject: Code,
  { names }: Context,
): Code {
  const { marks } = shape.region;
  const parts = partsOf(shape);
  const quoting = parts.some(isCsv)
    ? "csv"
    : parts.some(({ kind }) => kind === "json")
      ? "json"
      : undefined;
  return names.call(
    primitive,
    marks.length > 1 ? code`[${join(marks)}]` : join(marks),
    subject,
    quoting,
  );
}
