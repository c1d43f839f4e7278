// Some primitives must be there before and after a reading, even one that throws. They take it as a
// function.
import type { Shape } from "../shape/shape.js";
import { block, code, typeOnly, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import { statements, type Context } from "./reading.js";
import { typeOf } from "./types.js";

export function callback(shape: Shape, context: Context): Code {
  const { steps, value } = emitShape(shape, { ...context, tag: undefined });
  const head = code`()${typeOnly(code`: ${typeOf(shape, context.names)}`)} =>`;
  if (steps.length > 0) {
    return code`${head} ${block([...statements(steps), code`return ${value};`])}`;
  }
  return value.render("js").startsWith("{") ? code`${head} (${value})` : code`${head} ${value}`;
}
