// Moving and locating the position among the bytes in the buffer. Nothing here waits for input.
import { CR, endsLine, LF } from "../ascii.js";
import { isAscii } from "../node/index.js";
import { reader } from "./state.js";

/** Consumes `length` bytes that contain no line end. */
export function advance(length: number): void {
  reader.pos += length;
}

/** Consumes `length` bytes that may contain line ends. */
export function advanceOverLines(length: number): void {
  const { bytes } = reader;
  for (const end = reader.pos + length; reader.pos < end;) {
    const byte = bytes[reader.pos++];
    if (byte !== LF && (byte !== CR || bytes[reader.pos] === LF)) continue;
    reader.line++;
    reader.lineStart = reader.pos;
  }
}

/** As `skipLineEnd`, but leaves the counting of the line to the caller. */
export function stepOverLineEnd(): void {
  const { bytes, pos } = reader;
  if (pos < reader.end) reader.pos += bytes[pos] === CR && bytes[pos + 1] === LF ? 2 : 1;
  reader.lineStart = reader.pos;
}

/** Moves from a line end, or from the end of input, to the start of the next line. */
export function skipLineEnd(): void {
  stepOverLineEnd();
  reader.line++;
}

/** The position as an offset from the start of input, which stays valid across refills. */
export function currentOffset(): number {
  return reader.dropped + reader.pos;
}

/** Decodes `length` bytes of the buffer, without checking that they are valid UTF-8. */
export function textAt(index: number, length: number): string {
  return reader.bytes.toString("utf8", index, index + length);
}

/** The start of the line that contains `index`, or -1 if that start has left the buffer. */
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

/** The column of `index`, from 1, in code points. It is computed on demand, to spare the scanners. */
export function columnAt(index: number): number {
  const lineStart = lineStartOf(index);
  const prefix = reader.bytes.subarray(Math.max(lineStart, 0), index);
  let column = 1 + prefix.length + (lineStart < 0 ? reader.droppedColumns : 0);
  if (!isAscii?.(prefix)) {
    for (let i = 0; i < prefix.length; i++) if ((prefix[i] & 0xc0) === 0x80) column--;
  }
  return column;
}
