// A window makes some buffered bytes look like the rest of a line, so that any primitive can read a
// piece, a cell or a field of a pattern. It does so by moving `end` and putting an LF there.
import { isBlank, LF } from "../ascii.js";
import { reader } from "./state.js";

/**
 * Narrows reading to the next `length` bytes, which must be in the buffer and contain no line end.
 * `endPiece` closes the window, and then skips `gap` more bytes.
 */
export function openWindow(length: number, gap: number): void {
  const end = reader.pos + length;
  reader.windows.push({ end: reader.end, byte: reader.bytes[end], inLine: reader.inLine, gap });
  reader.bytes[end] = LF;
  reader.end = end;
  reader.inLine = true;
}

/** As `openWindow`, without the blanks at either end of the `length` bytes. */
export function openTrimmedWindow(length: number, gap: number): void {
  const { bytes } = reader;
  const end = reader.pos + length;
  while (reader.pos < end && isBlank(bytes[reader.pos])) reader.pos++;
  let trimmedEnd = end;
  while (trimmedEnd > reader.pos && isBlank(bytes[trimmedEnd - 1])) trimmedEnd--;
  openWindow(trimmedEnd - reader.pos, end - trimmedEnd + gap);
}

/** Closes the innermost window without moving. Returns the index that follows it and its gap. */
export function closeWindow(): number {
  const { end } = reader;
  const window = reader.windows.pop();
  if (!window) return end;
  reader.bytes[end] = window.byte;
  reader.end = window.end;
  reader.inLine = window.inLine;
  reader.wholeField = false;
  return end + window.gap;
}
