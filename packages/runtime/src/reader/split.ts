// Cutting a line into pieces at a separator. Each piece is read through a window, which makes it
// look like a whole line. The open splits are a stack, since a piece may be split again.
import { endsLine } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { splitHint } from "../errors/split-hints.js";
import { settings } from "../settings.js";
import { peek } from "./buffer.js";
import { fail, failField, failMissing, failTooLong } from "./fail.js";
import { measure, more, skipBlanks } from "./fields.js";
import type { Split } from "./layout.js";
import { expectEnd } from "./lines.js";
import { bytesOf } from "./literals.js";
import { reader } from "./state.js";
import { closeWindow, openTrimmedWindow } from "./windows.js";

export function matchesAt(separator: Uint8Array, offset: number): boolean {
  for (let i = 0; i < separator.length; i++) if (peek(offset + i) !== separator[i]) return false;
  return true;
}

/**
 * The length of the next piece, whose first `length` bytes are known to hold no separator. Only
 * this piece need be in the buffer, so the whole line may have any length.
 */
export function pieceLength(separator: Uint8Array, field: Field, length = 0): number {
  for (; length <= settings.maxLength; length++) {
    const byte = peek(length);
    if (endsLine(byte) || (byte === separator[0] && matchesAt(separator, length))) return length;
  }
  return failTooLong(settings.maxLength, field);
}

/** Starts to cut the rest of the line at `separator`. A blank line has no pieces. */
export function beginSplit(separator: string): void {
  if (reader.pos !== reader.lineStart) skipBlanks();
  const bytes = bytesOf(separator);
  const hasPiece = more() || !endsLine(peek(pieceLength(bytes, undefined)));
  reader.splits.push({ separator, bytes, hasPiece, hint: splitHint });
}

/**
 * Starts a split whose pieces a format cuts by its own rules. `endSplit` ends it.
 *
 * @internal Its declaration would lead to the types of Node, which a project may lack.
 */
export function pushSplit(split: Split): void {
  reader.splits.push(split);
}

export function morePieces(): boolean {
  return reader.splits[reader.splits.length - 1].hasPiece;
}

/** Narrows reading to the next piece, trimmed; after the last piece, to nothing. */
export function beginOptionalPiece(field?: Field): void {
  const current = reader.splits[reader.splits.length - 1];
  const separator = current.bytes;
  const length = pieceLength(separator, field);
  current.hasPiece = !endsLine(peek(length));
  openTrimmedWindow(length, current.hasPiece ? separator.length : 0);
}

export function expectPiece(field: Field): void {
  if (!morePieces()) {
    const { separator } = reader.splits[reader.splits.length - 1];
    const quoted = JSON.stringify(separator);
    failMissing(reader.pos === reader.lineStart ? "a value" : `${quoted} and a value`, field);
  }
}

/** Narrows reading to the next piece, trimmed. */
export function beginPiece(field?: Field): void {
  expectPiece(field);
  beginOptionalPiece(field);
}

/**
 * Closes the innermost window and moves past it, and returns `value`. Throws if a field is left in
 * it.
 */
export function endPiece<T>(value: T): T {
  if (reader.pos < reader.end) expectEnd();
  reader.pos = closeWindow();
  return value;
}

/** Undoes `beginPiece` after a look-ahead that has consumed nothing of the piece. */
export function cancelPiece(): void {
  closeWindow();
  reader.splits[reader.splits.length - 1].hasPiece = true;
}

/** Ends the innermost split, and returns `value`. Throws if a piece is left. */
export function endSplit<T>(value: T): T {
  if (morePieces()) {
    skipBlanks();
    const [length, expected] = [measure("line", undefined), "no more pieces"];
    if (length === 0) fail({ expected, found: "an empty one" });
    failField(length, expected, undefined);
  }
  reader.splits.pop();
  return value;
}

/** Cuts the rest of the line at `separator`, for `read` to take all its pieces. */
export function split<T>(separator: string, read: () => T): T {
  beginSplit(separator);
  return endSplit(read());
}

/** Runs `read` on the next piece, trimmed, all of which it must consume. */
export function piece<T>(read: Read<T>, field?: Field): T {
  beginPiece(field);
  return endPiece(read(field));
}

/** As `piece`, but after the last piece `read` gets an empty window. */
export function optionalPiece<T>(read: Read<T>, field?: Field): T {
  beginOptionalPiece(field);
  return endPiece(read(field));
}
