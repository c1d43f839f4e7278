// Bookkeeping on the bytes that are in the buffer. Nothing here waits for input.
import { CR, endsLine, LF } from "../ascii.js";
import { isAscii } from "../node/index.js";
import { reader } from "./state.js";

/** The position as an offset in the input, which outlasts a move of the buffer. */
export function currentOffset(): number {
  return reader.dropped + reader.pos;
}

/** So many bytes from that index as text, unchecked. */
export function textAt(index: number, length: number): string {
  return reader.bytes.toString("utf8", index, index + length);
}

/** Where the line with that index in it starts, or -1 if its start is not in the buffer. */
export function lineStartOf(index: number): number {
  const { bytes, lineStart } = reader;
  if (index >= lineStart) return lineStart;
  while (index > 0 && !endsLine(bytes[index - 1])) index--;
  return index || -1;
}

export function countLineEnds(bytes: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++;
  }
  return count;
}

/** Counts columns on demand, so that scanning need not. */
export function columnAt(index: number): number {
  const lineStart = lineStartOf(index);
  const prefix = reader.bytes.subarray(Math.max(lineStart, 0), index);
  let column = 1 + prefix.length + (lineStart < 0 ? reader.droppedColumns : 0);
  if (!isAscii?.(prefix)) {
    for (let i = 0; i < prefix.length; i++) if ((prefix[i] & 0xc0) === 0x80) column--;
  }
  return column;
}

function stepOverLineEnd(): void {
  const { bytes, pos } = reader;
  if (pos < reader.end) reader.pos += bytes[pos] === CR && bytes[pos + 1] === LF ? 2 : 1;
  reader.lineStart = reader.pos;
}

/** Moves from a line's end, or from the end of input, to the next line. */
export function skipLineEnd(): void {
  stepOverLineEnd();
  reader.line++;
}

/** Drops the buffer up to the next line. Returns whether that line's start was in it. */
export function dropThroughLineEnd(): boolean {
  while (reader.pos < reader.end && !endsLine(reader.bytes[reader.pos])) reader.pos++;
  const found = reader.pos < reader.end;
  stepOverLineEnd();
  return found;
}

/** Skips the rest of the line. What has not arrived is dropped by a later read, not waited for. */
export function discardLine(): void {
  reader.discarding = !dropThroughLineEnd();
  reader.line++;
}

/** Makes the next `length` bytes look like the rest of a line, to every primitive. */
export function openWindow(length: number, gap: number): void {
  const end = reader.pos + length;
  reader.windows.push({ end: reader.end, byte: reader.bytes[end], inLine: reader.inLine, gap });
  reader.bytes[end] = LF;
  reader.end = end;
  reader.inLine = true;
}

/** Returns where reading goes on after the innermost window. */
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

/** Forgets a read that an error has cut short. */
export function resetModes(): void {
  reader.inLine = reader.wholeField = false;
  reader.splits.length = 0;
  reader.keptFrom = -1;
}
