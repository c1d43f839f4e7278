// Finds the end of a JSON value that spans lines, from its brackets and quotes alone.
import { BACKSLASH, COMMA, END, endsField, endsLine, QUOTE } from "../../ascii.js";
import type { Field } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { failTooLong } from "../../reader/fail.js";
import { settings } from "../../settings.js";
import type { EndFinder } from "../shared/oversized.js";
import { jsonQuotes } from "../shared/quotes.js";

const COLON = 58;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

export interface JsonExtent {
  readonly length: number;
  /** Whether the input ends inside the value. */
  readonly isTruncated: boolean;
}

/** Whether a value may follow the byte `last`, inside the bracket `open`. */
function mayStartValue(last: number, open: number | undefined): boolean {
  return last === COLON || last === OPEN_ARRAY || (last === COMMA && open === OPEN_ARRAY);
}

/**
 * Measures up to the end of the line in which the value closes, and brings all that into the
 * buffer. Stops sooner if the value cannot be valid, so that a broken line does not take the next
 * one with it.
 */
export function measureJson(maxDepth: number, field: Field): JsonExtent {
  const open: number[] = [];
  let [last, lineEnd, isInString] = [0, -1, false];
  for (let at = 0; at <= settings.maxLength; at++) {
    const byte = peek(at);
    if (endsLine(byte)) {
      if (open.length === 0 || isInString) return { length: at, isTruncated: false };
      if (byte === END) return { length: at, isTruncated: true };
      if (lineEnd < 0) lineEnd = at;
    } else if (isInString) {
      if (byte === BACKSLASH && !endsLine(peek(at + 1))) at++;
      else isInString = byte !== QUOTE;
    } else if (!endsField(byte)) {
      if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
        if (lineEnd >= 0 && !mayStartValue(last, open[open.length - 1])) {
          return { length: lineEnd, isTruncated: false };
        }
        if (open.push(byte) > maxDepth) return { length: at + 1, isTruncated: false };
      } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) open.pop();
      last = byte;
      lineEnd = -1;
      isInString = byte === QUOTE;
    }
  }
  return failTooLong(settings.maxLength, field);
}

/** As `measureJson`, for a value that is too large for the buffer. */
export function jsonEndFinder(): EndFinder {
  const quotes = jsonQuotes();
  let [depth, isInString] = [0, false];
  return (byte) => {
    if (endsLine(byte)) return depth <= 0 || isInString ? "after" : "inside";
    isInString = quotes.feed(byte);
    if (isInString) return "quoted";
    if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
    return "inside";
  };
}
