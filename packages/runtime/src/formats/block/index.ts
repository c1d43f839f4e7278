// `Block`: a value in the lines up to the next blank one.
import { END } from "../../ascii.js";
import { InputError, problemOf } from "../../errors/input-error.js";
import type { Field } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { fail, failField } from "../../reader/fail.js";
import { blankLength, fieldLength } from "../../reader/fields.js";
import { hasData } from "../../reader/lines.js";
import { advance, skipLineEnd } from "../../reader/position.js";
import { narrowToBlock } from "./filter.js";

/** Inside a block, the end of input that a primitive met was the end of the block. */
function asEndOfBlock(error: unknown): unknown {
  if (!(error instanceof InputError) || error.kind !== "eof") return error;
  return new InputError({ ...problemOf(error), kind: "parse", found: "the end of the block" });
}

/**
 * Runs `read` on the lines up to the next blank one, and then consumes the blank line. `isEmpty` says
 * that the value takes no input, so the block has no lines at all.
 */
export function block<T>(read: () => T, field?: Field, isEmpty = false): T {
  if (isEmpty) return read();
  if (!hasData(false)) fail({ kind: "eof", expected: "a block", field, found: "the end of input" });
  const endBlock = narrowToBlock();
  let value;
  let discardsRest = false;
  try {
    value = read();
    const length = fieldLength(field);
    if (length > 0) failField(length, "the end of the block", field);
  } catch (error) {
    // The next read must not take the rest of this block for another block.
    discardsRest = error instanceof InputError && error.kind !== "io";
    throw asEndOfBlock(error);
  } finally {
    endBlock(discardsRest);
  }
  advance(blankLength());
  if (peek(0) !== END) skipLineEnd();
  return value;
}
