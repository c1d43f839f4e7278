import { END } from "../../ascii.js";
import { fail, failField } from "../../reader/fail.js";
import { InputError, problemOf } from "../../errors/input-error.js";
import type { Field } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { blankLength, fieldLength } from "../../reader/fields.js";
import { hasData } from "../../reader/lines.js";
import { skipLineEnd } from "../../reader/position.js";
import { reader } from "../../reader/state.js";
import { narrowToBlock } from "./filter.js";

function asEndOfBlock(error: unknown): unknown {
  if (!(error instanceof InputError) || error.kind !== "eof") return error;
  return new InputError({ ...problemOf(error), kind: "parse", found: "the end of the block" });
}

/** Reads from the lines up to the next blank one, and then passes that. One that `isEmpty` has no lines. */
export function block<T>(read: () => T, field?: Field, isEmpty = false): T {
  if (isEmpty) return read();
  if (!hasData(false)) fail({ kind: "eof", expected: "a block", field, found: "the end of input" });
  const widen = narrowToBlock();
  let value;
  let isBad = false;
  try {
    value = read();
    const length = fieldLength(field);
    if (length > 0) failField(length, "the end of the block", field);
  } catch (error) {
    // The next read must not take the rest of this block for one.
    isBad = error instanceof InputError && error.kind !== "io";
    throw asEndOfBlock(error);
  } finally {
    widen(isBad);
  }
  const blanks = blankLength();
  reader.pos += blanks;
  if (peek(0) !== END) skipLineEnd();
  return value;
}
