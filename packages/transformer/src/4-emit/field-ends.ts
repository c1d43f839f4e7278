// Reads a pattern's `{…}` whose field does not simply end at a blank: it ends at punctuation, as in
// `{x:int} ,`, or is a date with a time.
import type { HoleLayout, Layout } from "../shape/layout.js";
import { leadingShape } from "../shape/lookahead/first-set.js";
import { holdsNumber } from "../shape/predicates.js";
import { arrowFunction } from "./builders.js";
import { callback, primitiveFor, toFunction } from "./callbacks.js";
import type { Code } from "./code.js";
import { type EmitContext, fromExpression, type ReadCode } from "./context.js";
import { emitLayout } from "./emit-layout.js";

export function emitHole(
  { shape, markAfter, dateStop }: HoleLayout,
  context: EmitContext,
): ReadCode {
  const { names, path, discriminant } = context;
  const read = (): Code => primitiveFor(shape, context) ?? callback(shape, context);
  // A union has read this field already.
  if (discriminant) return emitLayout(shape, context);
  const date =
    dateStop !== undefined && fromExpression(names.call("dateBefore", dateStop, read(), path));
  if (!markAfter) return date || emitLayout(shape, context);
  const name = holdsNumber(shape) ? "numberBeforeMark" : "fieldBeforeMark";
  return fromExpression(names.call(name, markAfter, date ? toFunction(date) : read(), path));
}

/**
 * Makes the read of a union's discriminant stop at any punctuation that follows it in some
 * alternative, as in `1:`.
 */
export function emitStopAtMarks(
  lookUp: Code,
  alternatives: readonly Layout[],
  { names }: EmitContext,
): Code {
  const marks = alternatives.flatMap((each) => {
    const first = leadingShape(each);
    return (first.kind === "pattern" && first.members[0]?.markAfter) || [];
  });
  return [...new Set(marks)].reduce(
    (inner, mark) => names.call("numberBeforeMark", mark, arrowFunction([], inner)),
    lookUp,
  );
}
