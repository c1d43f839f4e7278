// The cells of a CSV record or a table. A text cell may hold line ends and quotes, so it is taken
// whole, and not through a window onto the buffer.
import type { Layout } from "../shape/layout.js";
import { type Primitive, traitsOf } from "../shape/scalar-traits.js";
import { contentOf } from "../shape/traverse.js";
import { either } from "./branches.js";
import { cast } from "./builders.js";
import { type EmitContext, fromExpression, type ReadCode } from "./context.js";
import { typeOf } from "./types.js";

const AS_TEXT = {
  piece: { required: "cell", optional: "optionalCell", test: "isTextCell" },
  column: { required: "textColumn", optional: "optionalTextColumn", test: "isTextColumn" },
} as const;

/** Scalars with primitives of their own, which read a cell in the same pass that finds its end. */
const OWN_PRIMITIVES: Partial<Record<Primitive, Record<keyof typeof AS_TEXT, Primitive>>> = {
  int: { piece: "intCell", column: "intColumn" },
  number: { piece: "numberCell", column: "numberColumn" },
  boolean: { piece: "booleanCell", column: "booleanColumn" },
};

/** The alternative that takes any text, if the shape is one or has one. */
function textIn(shape: Layout): Layout | undefined {
  if (shape.kind === "optional") return textIn(shape.inner);
  if (shape.kind === "union") return shape.alternatives.map(textIn).find(Boolean);
  if (shape.kind === "region") {
    return shape.region.kind === "whole" ? textIn(shape.inner) : undefined;
  }
  return shape.kind === "scalar" && shape.scalar.kind === "line" ? shape : undefined;
}

/** Reads a cell. `inWindow` emits the general way, by which any other piece is read. */
export function emitCell(
  kind: keyof typeof AS_TEXT,
  shape: Layout,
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
