import { LF, MINUS, SPACE, ZERO } from "../ascii.js";
import { Buffer } from "../node/index.js";
import { CAPACITY, flush, output, scheduleFlush, writeStdout } from "./buffer.js";

function putByte(byte: number): void {
  if (output.length === CAPACITY) flush();
  output.bytes[output.length++] = byte;
}

/** Writes the digits straight into the buffer, without making a string. */
function putInt32(value: number): void {
  if (output.length > CAPACITY - 11) flush();
  const { bytes } = output;
  let at = output.length;
  if (value < 0) bytes[at++] = MINUS;
  let rest = Math.abs(value) >>> 0;
  for (let power = 10; power <= rest; power *= 10) at++;
  output.length = at + 1;
  do {
    const tens = (rest / 10) >>> 0;
    bytes[at--] = ZERO + rest - tens * 10;
    rest = tens;
  } while (rest > 0);
}

function putText(text: string): void {
  // UTF-8 takes at most three bytes for a UTF-16 unit.
  const maxBytes = text.length * 3;
  if (maxBytes > CAPACITY - output.length) flush();
  if (maxBytes > CAPACITY) {
    writeStdout(Buffer.from(text));
    return;
  }
  const { bytes, length } = output;
  // Below about 32 characters, a loop is quicker than a call into Node.
  let copied = 0;
  if (text.length <= 32) {
    for (let code; copied < text.length && (code = text.charCodeAt(copied)) < 0x80; copied++) {
      bytes[length + copied] = code;
    }
  }
  output.length += copied === text.length ? copied : bytes.write(text, length);
}

/** The items of an array, or of a set, map or iterator that has no `toString` of its own. */
function itemsOf(value: object): ArrayLike<unknown> | undefined {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    return value as ArrayLike<unknown>;
  }
  // eslint-disable-next-line @typescript-eslint/no-base-to-string
  const isCollection = Symbol.iterator in value && String(value).startsWith("[object ");
  return isCollection ? [...(value as Iterable<unknown>)] : undefined;
}

/**
 * Returns the new `hasItem`: whether a value has been written, so that an empty array leaves no
 * stray space.
 */
function putAll(values: ArrayLike<unknown>, hasItem: boolean): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const items = typeof value === "object" && value && itemsOf(value);
    if (items) {
      hasItem = putAll(items, hasItem);
      continue;
    }
    if (hasItem) putByte(SPACE);
    hasItem = true;
    if (typeof value === "number" && (value | 0) === value) putInt32(value | 0);
    else putText(String(value));
  }
  return hasItem;
}

/**
 * Writes the values, and the items of arrays, sets and maps, with a space between them. Output is
 * buffered, and keeps its order with `console.log`.
 *
 * @example
 * print(1n, [2, 3]); // output: 1 2 3
 */
export function print(...values: unknown[]): void {
  putAll(values, false);
  if (!output.scheduled) scheduleFlush();
}

/**
 * As `print`, with a line end.
 *
 * @example
 * println("Case", 1); // output: Case 1
 */
export function println(...values: unknown[]): void {
  putAll(values, false);
  putByte(LF);
  if (!output.scheduled) scheduleFlush();
}
