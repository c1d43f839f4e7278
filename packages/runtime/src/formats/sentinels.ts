// `Until`: the test for an array's sentinel. Each `takeSentinel…` consumes the sentinel if it comes
// next, and throws if the input ends without one. None looks past the first field that differs.
import { CR, endsField, isBlank, LF, MINUS, ZERO } from "../ascii.js";
import { peek } from "../reader/buffer.js";
import { failField, failMissing, failTooLong } from "../reader/fail.js";
import {
  blankLimit,
  fieldLength,
  likelyFieldStart,
  measure,
  reachField,
  skipBlanks,
} from "../reader/fields.js";
import { endLine, hasData, type Blanks } from "../reader/lines.js";
import { advance, textAt } from "../reader/position.js";
import { beginPiece, cancelPiece, endPiece, morePieces } from "../reader/split.js";
import { reader } from "../reader/state.js";
import { booleanValue, type Literal } from "../values/choices.js";
import { decimalValue, isInteger, toHalfWidth } from "../values/numeric-text.js";
import { radixValue } from "../values/radix.js";

/**
 * One field of a sentinel. A string must match exactly; any other value may have any spelling, as
 * `0.0` for 0.
 */
type Wanted = Literal | { readonly base: number; readonly value: number };
type Sentinel = readonly Wanted[];

/** A longer field cannot be the sentinel's number, and is not read to its end. */
const MAX_NUMBER_LENGTH = 400;

function textOf(sentinel: Sentinel, separator = " "): string {
  return sentinel
    .map((each) => (typeof each === "object" ? each.value.toString(each.base) : each))
    .join(separator);
}

function failMissingSentinel(sentinel: Sentinel, separator?: string): never {
  const text = textOf(sentinel, separator);
  const name = text === "" ? "a blank line" : JSON.stringify(text);
  return failMissing(`an item or the sentinel (${name})`, undefined);
}

function matchesWanted(text: string, wanted: Wanted): boolean {
  if (typeof wanted === "string") return text === wanted;
  const halfWidth = toHalfWidth(text);
  if (typeof wanted === "number") return decimalValue(halfWidth) === wanted;
  if (typeof wanted === "boolean") return booleanValue(halfWidth) === wanted;
  if (typeof wanted === "bigint") return isInteger(halfWidth) && BigInt(halfWidth) === wanted;
  // A sentinel that is invalid in the base is matched in decimal, as 9 is after binary numbers.
  const value = radixValue(halfWidth, wanted.base);
  return Number.isNaN(value) ? halfWidth === String(wanted.value) : value === wanted.value;
}

/**
 * Rejects most fields by their sign and first byte. That is safe for a number in any spelling,
 * since an exponent cannot change its leading digit.
 */
function differsAtFirstByte(wanted: Wanted, at: number): boolean {
  const { bytes } = reader;
  const byte = bytes[at];
  if (typeof wanted === "string") return byte > 32 && byte < 128 && byte !== wanted.charCodeAt(0);
  if (typeof wanted !== "number") return false;
  const isNegative = byte === MINUS;
  const digit = bytes[at + Number(isNegative)] - ZERO;
  if (digit < 1 || digit > 9) return false;
  if (wanted === 0 || isNegative !== wanted < 0) return true;
  let leading = Math.abs(wanted);
  while (leading >= 10) leading = Math.floor(leading / 10);
  return Number.isInteger(wanted) && leading !== digit;
}

/** The offset past the field that follows `offset`, if it is the wanted one; otherwise -1. */
function matchField(wanted: Wanted, offset: number): number {
  for (
    let byte;
    isBlank((byte = peek(offset))) || (!reader.inLine && (byte === LF || byte === CR));
  ) {
    if (++offset > blankLimit()) failTooLong(blankLimit(), undefined, 0);
  }
  const maxLength = typeof wanted === "string" ? 3 * wanted.length : MAX_NUMBER_LENGTH;
  let end = offset;
  while (end - offset <= maxLength && !endsField(peek(end))) end++;
  const text = reader.bytes.toString("utf8", reader.pos + offset, reader.pos + end);
  return end - offset <= maxLength && matchesWanted(text, wanted) ? end : -1;
}

/**
 * For items that are fields. `isDue` says that the items consume no input, so the sentinel must
 * come next.
 */
export function takeSentinel(sentinel: Sentinel, isDue = false): boolean {
  if (!isDue && differsAtFirstByte(sentinel[0], likelyFieldStart())) return false;
  if (!reachField()) failMissingSentinel(sentinel);
  let offset = 0;
  for (const wanted of sentinel) {
    if ((offset = matchField(wanted, offset)) < 0) return isDue && failNotSentinel(sentinel);
  }
  for (let left = sentinel.length; left > 0; left--) {
    skipBlanks();
    advance(measure("word", undefined));
  }
  return true;
}

function failNotSentinel(sentinel: Sentinel): never {
  return failField(
    fieldLength(undefined),
    `the sentinel (${JSON.stringify(textOf(sentinel))})`,
    undefined,
  );
}

/** Consumes the rest of the line or piece, if that is the sentinel. */
function takeIfRestMatches(sentinel: Sentinel, separator?: string, isQuoted = false): boolean {
  if (differsAtFirstByte(sentinel[0], reader.pos) && !isQuoted) return false;
  const length = measure("line", undefined);
  const text = textAt(reader.pos, length);
  const trim = (text: string): string => text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
  const texts = trim(text).split(separator ?? /[ \t]+/, sentinel.length + 1);
  const unquote = (text: string): string => (isQuoted ? text.replace(/^"(.*)"$/, "$1") : text);
  const isMatch =
    texts.length === sentinel.length &&
    texts.every((text, i) => matchesWanted(unquote(trim(text)), sentinel[i]));
  if (isMatch) advance(length);
  return isMatch;
}

/** For items that are lines, and skip the blank lines that are not `accepted`. */
export function takeSentinelLine(
  sentinel: Sentinel,
  accepted: Blanks,
  separator?: string,
  isQuoted?: boolean,
  isDue = false,
): boolean {
  if (!hasData(accepted)) failMissingSentinel(sentinel, separator);
  if (takeIfRestMatches(sentinel, separator, isQuoted)) return endLine(true);
  return isDue && failNotSentinel(sentinel);
}

/**
 * For items that are pieces. The sentinel's fields are separated by blanks, or by the items'
 * `separator`.
 */
export function takeSentinelPiece(sentinel: Sentinel, separator?: string): boolean {
  if (!morePieces()) failMissingSentinel(sentinel, separator);
  beginPiece();
  if (takeIfRestMatches(sentinel) || (separator && takeIfRestMatches(sentinel, separator))) {
    return endPiece(true);
  }
  cancelPiece();
  return false;
}
