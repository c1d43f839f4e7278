import { reasonOf } from "../errors/message.js";
import type { Field } from "../errors/path.js";
import { fail, failMissing } from "../reader/fail.js";
import { fieldLength } from "../reader/fields.js";
import { advance } from "../reader/position.js";
import { decode } from "./text.js";

/** The next field, through `parser.parse`. What that throws becomes the error's cause. */
export function custom<T>(parser: { parse(text: string): T }, name: string, field?: Field): T {
  // Bind before consuming input, so that a class that is not initialised yet is not blamed on the
  // input.
  const parse = parser.parse.bind(parser);
  const expected = `a valid ${name}`;
  const length = fieldLength(field) || failMissing(expected, field);
  const text = decode(length, field);
  let value;
  try {
    value = parse(text);
  } catch (cause) {
    return fail({ length, expected, field, cause, hint: reasonOf(cause) });
  }
  if (Number.isNaN(value)) fail({ length, expected, field, hint: "It was parsed as NaN." });
  advance(length);
  return value;
}
