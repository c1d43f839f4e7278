// The runtime does what surrounds a reading, and takes the reading itself as a function.
import type { Shape } from "../shape/shape.js";
import { emitInBlock } from "./branches.js";
import { block, code, raw, type Code } from "./code.js";
import { callFor } from "./emit-shape.js";
import { bodyOf, type Context, type Reading } from "./reading.js";
import { annotation } from "./types.js";

/** Past this many characters, a function's value goes on a line of its own. */
const LONGEST_RESULT = 90;

export function arrow(reading: Reading, head = code`()`): Code {
  const { steps, value } = reading;
  const [text = ""] = value.render("js").split("\n", 1);
  if (steps.length > 0 || text.length > LONGEST_RESULT) {
    return code`${head} => ${block(bodyOf(reading))}`;
  }
  return text.startsWith("{") ? code`${head} => (${value})` : code`${head} => ${value}`;
}

export function callback(shape: Shape, context: Context): Code {
  return arrow(emitInBlock(shape, context), code`()${annotation(shape, context.names)}`);
}

/** The primitive that reads the shape, if that takes nothing but the path. */
export function primitiveFor(shape: Shape, context: Context): Code | undefined {
  const isPlain = shape.kind === "scalar" && !shape.typeName && shape.scalar.read.length === 1;
  return isPlain ? context.names.primitive(callFor(shape, context)[0]) : undefined;
}

/** A function that is called for each item of an array. It takes the index if `emit` asks for that. */
export function forItem(context: Context, emit: (inItem: Context) => Reading, type = code``): Code {
  return context.scope.nested((scope) => {
    let taken: Code | undefined;
    const index = (): Code => (taken ??= raw(scope.counter()));
    const reading = emit({
      ...context,
      scope,
      index,
      path: undefined,
      tag: undefined,
      wish: "item",
    });
    return arrow(reading, code`(${taken ?? code``})${type}`);
  });
}
