import { InputError } from "../errors/input-error.js";
import { columnAt } from "./position.js";
import { reader } from "./state.js";

/**
 * Throws an `InputError` unless the condition holds. Use it for a constraint that no type can
 * express: `inputln generate` and `inputln stress` drop an input that fails it.
 *
 * @example
 * // input: 4
 * assume($read<int>() % 2 === 0);
 */
export function assume(condition: boolean): void {
  if (condition) return;
  const [line, column] = [reader.line, columnAt(reader.pos)];
  // Keep these words: they are all that `inputln stress` can see of this error in another process.
  throw new InputError({
    kind: "parse",
    line,
    column,
    expected: "input that meets what is assumed",
    found: "other input before this place",
  });
}
