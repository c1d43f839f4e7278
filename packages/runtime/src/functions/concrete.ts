// The public functions that read one fixed type, and need no transformer.
import { beginLine } from "../prompts/lines.js";
import { endLine } from "../reader/lines.js";
import { bigint } from "../values/bigints.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { restOfLine, word } from "../values/text.js";

/** Reads one line, without its line end. Throws at end of input. */
export function inputln(): string {
  beginLine();
  return endLine(restOfLine());
}

/** Reads the next field, on any line, as an integer in the safe range. */
export function readInt(): number {
  return int();
}

/** Reads the next field, on any line, as a decimal. */
export function readNumber(): number {
  return number();
}

/** Reads the next field, on any line, as an integer of any size. */
export function readBigInt(): bigint {
  return bigint();
}

/** Reads the next field, on any line. */
export function readWord(): string {
  return word();
}
