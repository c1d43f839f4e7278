// The runtime does what surrounds a reading, and takes the reading itself as a function.
import { traitsOf } from "../shape/scalar-traits.js";
import type { Shape } from "../shape/shape.js";
import { emitInBlock } from "./branches.js";
import { block, code, raw, type Code } from "./code.js";
import { callFor } from "./emit-shape.js";
import { functionBodyOf, type EmitContext, type ReadCode } from "./context.js";
import { annotation } from "./types.js";

/** Past this many characters, a function's value goes on a line of its own. */
const LONGEST_RESULT = 90;

export function arrow(reading: ReadCode, head = code`()`): Code {
  const { statements: steps, value } = reading;
  const [text = ""] = value.render("js").split("\n", 1);
  if (steps.length > 0 || text.length > LONGEST_RESULT) {
    return code`${head} => ${block(functionBodyOf(reading))}`;
  }
  return text.startsWith("{") ? code`${head} => (${value})` : code`${head} => ${value}`;
}

export function callback(shape: Shape, context: EmitContext): Code {
  return arrow(emitInBlock(shape, context), code`()${annotation(shape, context.names)}`);
}

/** The primitive that reads the shape, if that takes nothing but the path. */
export function primitiveFor(shape: Shape, context: EmitContext): Code | undefined {
  const isPlain =
    shape.kind === "scalar" && !shape.typeName && traitsOf(shape.scalar).read.length === 1;
  return isPlain ? context.names.primitive(callFor(shape, context)[0]) : undefined;
}

/** A function that is called for each item of an array. It takes the index if `emit` asks for that. */
export function forItem(
  context: EmitContext,
  emit: (inItem: EmitContext) => ReadCode,
  type = code``,
): Code {
  return context.scope.nested((scope) => {
    let taken: Code | undefined;
    const index = (): Code => (taken ??= raw(scope.counter()));
    const reading = emit({
      ...context,
      scope,
      requestIndex: index,
      path: undefined,
      discriminant: undefined,
      nameHint: "item",
    });
    return arrow(reading, code`(${taken ?? code``})${type}`);
  });
}
