// A field of a pattern that need not end at its first blank.
import { leadingShape, holdsNumber } from "../shape/traverse.js";
import type { Member, Shape } from "../shape/shape.js";
import { arrow, callback, primitiveFor } from "./callbacks.js";
import { code, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import { fromExpression, type EmitContext, type ReadCode } from "./context.js";

export function emitToItsEnd(
  { shape, markAfter, dateStop }: Member,
  context: EmitContext,
): ReadCode {
  const { names, path, discriminant: tag } = context;
  const read = (): Code => primitiveFor(shape, context) ?? callback(shape, context);
  // A union has read the tag already.
  if (tag) return emitShape(shape, context);
  const date =
    dateStop !== undefined && fromExpression(names.call("dateBefore", dateStop, read(), path));
  if (!markAfter) return date || emitShape(shape, context);
  const name = holdsNumber(shape) ? "numberBeforeMark" : "fieldBeforeMark";
  return fromExpression(names.call(name, markAfter, date ? arrow(date) : read(), path));
}

/** The reading of a union's tag, which the marks that follow it in the alternatives may touch. */
export function beforeMarks(
  lookUp: Code,
  alternatives: readonly Shape[],
  { names }: EmitContext,
): Code {
  const marks = alternatives.flatMap((each) => {
    const first = leadingShape(each);
    return (first.kind === "record" && first.members[0]?.markAfter) || [];
  });
  return [...new Set(marks)].reduce(
    (inner, mark) => names.call("numberBeforeMark", mark, code`() => ${inner}`),
    lookUp,
  );
}
