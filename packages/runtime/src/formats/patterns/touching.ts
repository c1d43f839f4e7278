// The fields of a pattern whose own syntax shows where they end, so that the next field may touch
// them.
import { endsField } from "../../ascii.js";
import type { Field, Read } from "../../errors/path.js";
import { peek, peekLine } from "../../reader/buffer.js";
import { failMissing } from "../../reader/fail.js";
import { fieldLength, skipBlanks } from "../../reader/fields.js";
import { advance } from "../../reader/position.js";
import { endPiece } from "../../reader/split.js";
import { Mismatch, tryInWindow } from "../../reader/trial.js";
import { openWindow } from "../../reader/windows.js";
import { alphabetEnd } from "../../values/alphabets.js";
import {
  formatLiteral,
  isSpellingOf,
  mismatch,
  type Choices,
  type Literal,
} from "../../values/choices.js";
import { toHalfWidth } from "../../values/numeric-text.js";
import { decode, utf8Length } from "../../values/text.js";
import { requestLeniency } from "../shared/leniency.js";
import { numeralEnd, type Numeral } from "../shared/numerals.js";

/** Narrows reading to the number or the character that comes next. `endPiece` ends it. */
export function beginTouching(kind: Numeral | "char", field?: Field): void {
  const length = fieldLength(field);
  const word = decode(length, field);
  const end =
    kind === "char"
      ? (word.codePointAt(0) ?? 0) > 0xffff
        ? 2
        : 1
      : numeralEnd(toHalfWidth(word), 0, kind);
  // If the word does not start with a number, the window takes all of it, for the error to show.
  openWindow(utf8Length(word.slice(0, end)) || length, 0);
}

/** Runs `read` on the number or the character that comes next. */
export function touching<T>(kind: Numeral | "char", read: Read<T>, field?: Field): T {
  beginTouching(kind, field);
  return endPiece(read(field));
}

/** Runs `read` on the run of the alphabet's characters that comes next. */
export function inAlphabet<T>(name: string, read: Read<T>, field?: Field): T {
  const length = fieldLength(field);
  const word = decode(length, field);
  const letters = utf8Length(word.slice(0, alphabetEnd(name, word)));
  if (letters === 0 && requestLeniency()) {
    const empty = tryInWindow(0, () => read(field));
    if (!(empty instanceof Mismatch)) return empty;
  }
  openWindow(letters || length, 0);
  return endPiece(read(field));
}

/**
 * Throws unless the word continues. Where line ends count as blanks, what follows a blank may be
 * the next item.
 */
export function expectTouch(field?: Field): void {
  if (endsField(peek(0))) failMissing("more of this word", field);
}

function isStopAt(text: string, at: number, stop: string): boolean {
  return stop === " " ? /^[ \t]?$/.test(text.charAt(at)) : text.startsWith(stop, at);
}

/** Consumes a numeric choice that is spelled in another way, as 7 is in `+07`. */
function takeRespelledNumber<T extends Literal, C extends Choices<T>>(
  choices: C,
  stop: string,
  field: Field,
): C[number] {
  const word = decode(fieldLength(field), field);
  const halfWidth = toHalfWidth(word);
  const found = choices.flatMap((each) => {
    const end = numeralEnd(halfWidth, 0, Number.isInteger(Number(each)) ? 10 : "decimal");
    const digits = halfWidth.slice(0, end);
    const isMatch =
      typeof each !== "string" && isStopAt(word, end, stop) && isSpellingOf(each, digits, digits);
    return isMatch ? [{ each, end }] : [];
  });
  if (found.length !== 1) return mismatch(choices.map(formatLiteral), field);
  advance(utf8Length(word.slice(0, found[0].end)));
  return found[0].each;
}

/**
 * Consumes the longest choice that `stop` follows. A `stop` of one space also matches the end of
 * the line.
 */
export function choiceBefore<T extends Literal, C extends Choices<T>>(
  choices: C,
  stop: string,
  field?: Field,
): C[number] {
  skipBlanks();
  const text = peekLine(
    3 * (Math.max(...choices.map((each) => String(each).length)) + stop.length),
  );
  const fitting = choices.filter((each) => {
    const { length } = String(each);
    return (
      isStopAt(text, length, stop) &&
      text.slice(0, length).toLowerCase() === String(each).toLowerCase()
    );
  });
  const length = Math.max(...fitting.map((each) => String(each).length));
  const longest = fitting.filter((each) => String(each).length === length);
  const found =
    longest.length === 1 ? longest[0] : longest.find((each) => text.startsWith(String(each)));
  if (found === undefined) return takeRespelledNumber<T, C>(choices, stop, field);
  advance(utf8Length(text.slice(0, length)));
  return found;
}
