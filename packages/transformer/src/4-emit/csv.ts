// A string in a CSV record may hold what no line can, so it is taken whole and not through a window.
import { contentOf, subshapesOf, takesAnyWord } from "../shape/traverse.js";
import { traitsOf, type Primitive } from "../shape/scalar-traits.js";
import { isUnboundedInteger } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import { either } from "./branches.js";
import { cast } from "./code.js";
import { fromExpression, type EmitContext, type ReadCode } from "./context.js";
import { typeOf } from "./types.js";

const AS_TEXT = {
  piece: { required: "cell", optional: "optionalCell", test: "isTextCell" },
  column: { required: "textColumn", optional: "optionalTextColumn", test: "isTextColumn" },
} as const;

/** These are read in the pass that finds their end. */
const OWN_PRIMITIVES: Partial<Record<Primitive, Record<keyof typeof AS_TEXT, Primitive>>> = {
  int: { piece: "intCell", column: "intColumn" },
  number: { piece: "numberCell", column: "numberColumn" },
  boolean: { piece: "booleanCell", column: "booleanColumn" },
};

/** The alternative that takes any text, if the shape is one or has one. */
function textIn(shape: Shape): Shape | undefined {
  if (shape.kind === "optional") return textIn(shape.inner);
  if (shape.kind === "union") return shape.alternatives.map(textIn).find(Boolean);
  if (shape.kind === "region") {
    return shape.region.kind === "whole" ? textIn(shape.inner) : undefined;
  }
  return shape.kind === "scalar" && shape.scalar.kind === "line" ? shape : undefined;
}

/** Reads a cell. `inWindow` reads it as any other piece is read. */
export function emitCell(
  kind: keyof typeof AS_TEXT,
  shape: Shape,
  inWindow: () => ReadCode,
  context: EmitContext,
): ReadCode {
  const { names, path } = context;
  const own = shape.kind === "scalar" && OWN_PRIMITIVES[traitsOf(shape.scalar).read[0]]?.[kind];
  if (own) return fromExpression(cast(names.call(own, path), shape.typeName));
  const primitives = AS_TEXT[kind];
  const text = textIn(shape);
  if (text?.kind !== "scalar") return inWindow();
  const asText = cast(names.call(primitives.required, path), text.typeName);
  if (shape === text) return fromExpression(asText);
  if (shape.kind === "optional" && contentOf(shape.inner) === text) {
    return fromExpression(
      cast(names.call(primitives.optional, path), text.typeName && typeOf(shape, names)),
    );
  }
  return either(shape, context, names.call(primitives.test), fromExpression(asText), inWindow());
}

/** The kinds of number that a cell may be. A range is left out beside text, which must stay as it is. */
function numeralsOf(shape: Shape, hasText: boolean): unknown[] {
  const content = contentOf(shape);
  if (content.kind === "optional") return numeralsOf(content.inner, hasText);
  if (content.kind === "union") {
    return content.alternatives.flatMap((each) => numeralsOf(each, hasText));
  }
  if (content.kind === "choice" && !hasText) {
    const numbers = content.choices.filter(({ value }) => typeof value === "number");
    return numbers.map(({ value }) => (Number.isInteger(value) ? 10 : "decimal"));
  }
  if (content.kind !== "scalar") return [];
  const { scalar } = content;
  const isUnbounded =
    isUnboundedInteger(scalar) || scalar.kind === "number" || scalar.kind === "f64";
  return !hasText || isUnbounded ? [traitsOf(scalar).numeral] : [];
}

/** The primitive for a table's cell that is not text. */
export function columnFor(shape: Shape): Primitive {
  const numerals = numeralsOf(shape, subshapesOf(shape).some(takesAnyWord));
  if (numerals.includes("decimal")) return "decimalColumn";
  return numerals.includes(10) ? "integerColumn" : "column";
}
