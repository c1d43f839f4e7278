import { renderMessage } from "./message.js";
import type { InputErrorKind, Problem } from "./problem.js";

/**
 * The key of an error's `Problem`. It is a registered symbol, so that all copies of the runtime
 * know each other's errors.
 */
const PROBLEM = Symbol.for("inputln.v1.problem");

/**
 * Input that could not be read, or that does not match its type.
 *
 * @example
 * // input: 3 4x
 * $readParse<[w: int, h: int]>(); // throws { kind: "parse", line: 1, column: 3, field: "h" }
 */
export class InputError extends Error {
  /** Input ended, did not match, could not be read, or passed a limit. */
  declare readonly kind: InputErrorKind;
  /** The line number, from 1. */
  declare readonly line: number;
  /** The column, from 1, in code points. */
  declare readonly column: number;
  /** The text of the bad field, or `""` if the field is missing. */
  declare readonly text: string;
  /** What should have stood there, such as `"an integer from 0 to 255"`. */
  declare readonly expected: string;
  /** The path to the field, such as `edges[2].w`, or `undefined` for the whole value. */
  declare readonly field: string | undefined;
  /** The system's error, or what a `parse` method threw. */
  declare readonly cause?: unknown;

  /** Not for programs to call: the form of `Problem` may change. */
  constructor(problem: Problem) {
    super(renderMessage(problem));
    const { kind, line, column, text = "", expected, field, cause } = problem;
    Object.assign(this, { kind, line, column, text, expected, field });
    Object.defineProperty(this, PROBLEM, { value: problem });
    if (cause !== undefined) Object.defineProperty(this, "cause", { value: cause });
  }
}

InputError.prototype.name = "InputError";
Object.defineProperty(InputError, Symbol.hasInstance, {
  value: (value: unknown): boolean => PROBLEM in Object(value),
});

export function problemOf(error: InputError): Problem {
  return Reflect.get(error, PROBLEM) as Problem;
}
