// Tracks the quotes of a CSV record or a JSON value one byte at a time, for text that is not whole
// in the buffer.
import { BACKSLASH, endsLine, isBlank, isDigit, QUOTE } from "../../ascii.js";

export interface QuoteTracker {
  /** Takes the next byte, and tells whether quotes are open after it. */
  feed(byte: number): boolean;
}

/** Makes a tracker that starts outside any quotes. */
export type QuoteTrackerFactory = () => QuoteTracker;

function isWordByte(byte: number): boolean {
  return isDigit(byte) || ((byte | 0x20) - 0x61) >>> 0 < 26 || byte >= 0x80;
}

/**
 * A quote opens only at the start of a cell. If the separator is not known, any byte outside a word
 * may be it.
 */
export function csvQuotes(separator?: Uint8Array): QuoteTracker {
  let [isQuoted, mayOpen, matched] = [false, true, 0];
  return {
    feed(byte) {
      // In a doubled quote, the second reopens what the first has closed.
      if (byte === QUOTE && (isQuoted || mayOpen)) [isQuoted, mayOpen] = [!isQuoted, true];
      else if (!separator) mayOpen = !isWordByte(byte);
      else if (!isQuoted) {
        matched = byte === separator[matched] ? matched + 1 : Number(byte === separator[0]);
        mayOpen = matched === separator.length || endsLine(byte) || (mayOpen && isBlank(byte));
        matched %= separator.length;
      }
      return isQuoted;
    },
  };
}

export function jsonQuotes(): QuoteTracker {
  let [isQuoted, isEscaped] = [false, false];
  return {
    feed(byte) {
      if (byte === QUOTE && !isEscaped) isQuoted = !isQuoted;
      else if (endsLine(byte)) isQuoted = false;
      isEscaped = isQuoted && byte === BACKSLASH && !isEscaped;
      return isQuoted;
    },
  };
}
