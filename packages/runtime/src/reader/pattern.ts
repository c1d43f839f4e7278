// Matching the literal text of a pattern, in which one space stands for a run of blanks.
import { endsField, endsLine, isBlank, isDigit, MINUS, PLUS, SPACE } from "../ascii.js";
import type { Field } from "../errors/path.js";
import type { Buffer } from "../node/index.js";
import { settings } from "../settings.js";
import { peek } from "./buffer.js";
import { failField, failTooLong } from "./fail.js";
import { measure, skipBlanks } from "./fields.js";
import { bytesOf } from "./literals.js";
import { reader } from "./state.js";

/** The offset past `literal`, if it stands at `offset`; otherwise -1. */
function literalEnd(literal: Buffer, offset: number): number {
  for (const byte of literal) {
    if (byte !== SPACE) {
      if (peek(offset++) !== byte) return -1;
    } else {
      if (!endsField(peek(offset))) return -1;
      while (isBlank(peek(offset))) {
        if (++offset > settings.maxLength) failTooLong(settings.maxLength, undefined);
      }
    }
  }
  return offset;
}

/** Whether the next field starts with `literal`. */
export function startsWith(literal: string): boolean {
  skipBlanks();
  return literalEnd(bytesOf(literal), 0) >= 0;
}

/** Consumes `literal`, which must come next. */
export function expect(literal: string): void {
  if (literal.includes(" ")) {
    // A word at a time, so that an error points at the word, and `$read` can cross line ends.
    const words = literal.split(" ");
    words.forEach((word, i) => {
      if (word === "") return;
      if (i > 0) skipBlanks();
      expectWord(word, i < words.length - 1);
    });
  } else {
    expectWord(literal, false);
  }
}

function expectWord(word: string, blankFollows: boolean): void {
  const length = literalEnd(bytesOf(word), 0);
  if (length >= 0 && (!blankFollows || endsField(peek(length)))) {
    reader.pos += length;
  } else {
    const strayBlank = isBlank(peek(0));
    const expected = JSON.stringify(word) + (length >= 0 ? " and no more in this word" : "");
    failField(strayBlank ? 1 : measure("word", undefined), expected, undefined);
  }
}

/**
 * Whether the byte at `offset` is the sign of a number or of its exponent, and so no literal text.
 */
export function isNumberSign(offset: number): boolean {
  const byte = peek(offset);
  if (byte !== MINUS && byte !== PLUS) return false;
  if (offset === 0 || isBlank(peek(offset - 1))) return true;
  return offset > 1 && (peek(offset - 1) | 0x20) === 0x65 && isDigit(peek(offset - 2));
}

/** The length in bytes up to `stop`, or up to the end of the word or line if that comes first. */
export function lengthBefore(
  stop: string,
  unit: "word" | "line",
  isNumber: boolean,
  field: Field,
): number {
  if (stop === "") return measure(unit, field);
  const literal = bytesOf(stop);
  for (let length = 0; length <= settings.maxLength; length++) {
    const byte = peek(length);
    if (unit === "word" ? endsField(byte) : endsLine(byte)) return length;
    // Trying only the first of a run of blanks keeps the search linear.
    const mayMatch =
      literal[0] === SPACE
        ? isBlank(byte) && (length === 0 || !isBlank(peek(length - 1)))
        : byte === literal[0] && !(isNumber && isNumberSign(length));
    if (mayMatch && literalEnd(literal, length) >= 0) return length;
  }
  return failTooLong(settings.maxLength, field);
}
