// Holes of a pattern whose field need not end at its first blank.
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
 * Wraps the read of a union's discriminant, which the punctuation after it in an alternative may
 * touch.
 */
export function beforeMarks(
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
