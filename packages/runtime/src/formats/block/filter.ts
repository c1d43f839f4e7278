// Hides from the reader all that follows the next blank line, so that every primitive takes the end
// of a block for the end of input. The block itself streams through the buffer as usual.
import { CR, isBlank, LF } from "../../ascii.js";
import { InputError } from "../../errors/input-error.js";
import { Buffer } from "../../node/index.js";
import { countLineEnds, discardLine, dropThroughLineEnd } from "../../reader/position.js";
import { reader, SLACK, viewOf } from "../../reader/state.js";
import type { ByteSource } from "../../sources/source.js";
import { latin1Text } from "../../values/text.js";

/** How far some bytes surely belong to the block, and whether a blank line starts there. */
interface Extent {
  readonly end: number;
  readonly isOver: boolean;
}

function extentOf(bytes: Uint8Array, at: number, to: number, startsLine: boolean): Extent {
  for (; ; startsLine = true) {
    if (startsLine) {
      const end = at;
      while (at < to && isBlank(bytes[at])) at++;
      if (at === to || bytes[at] === LF || bytes[at] === CR) return { end, isOver: at < to };
    }
    let byte = 0;
    while (at < to && (byte = bytes[at]) !== LF && byte !== CR) at++;
    if (at === to) return { end: to, isOver: false };
    at += byte === CR && at + 1 < to && bytes[at + 1] === LF ? 2 : 1;
  }
}

function endsInLineEnd(bytes: Uint8Array, end: number): boolean {
  return bytes[end - 1] === LF || bytes[end - 1] === CR;
}

/** Undoes the narrowing. With `drops`, what is left of the block goes, and the blank line after it. */
type Widen = (drops: boolean) => void;

/** Drops all that the reader sees. */
function dropBuffered(): void {
  // A line that is being discarded has been counted already.
  reader.line += countLineEnds(reader.bytes, reader.pos, reader.end) - Number(reader.discarding);
  reader.lineStart = reader.pos = reader.end;
  reader.discarding = false;
}

/** Puts bytes after those in the buffer. */
function append(bytes: Uint8Array): void {
  const end = reader.end + bytes.length;
  if (end + SLACK > reader.bytes.length) {
    reader.bytes = Buffer.concat([reader.bytes], 2 * (end + SLACK));
    reader.view = viewOf(reader.bytes);
  }
  reader.text = "";
  reader.bytes.set(bytes, reader.end);
  reader.bytes[(reader.end = end)] = 0;
  if (reader.discarding) reader.discarding = !dropThroughLineEnd();
}

/** For a block that is whole in the buffer, which stays in place once the input has ended. */
export function hideFrom(blockEnd: number): Widen {
  const { bytes, end, ended } = reader;
  // Made from the whole buffer, it serves the reads after this too.
  latin1Text();
  const hidden = bytes[blockEnd];
  bytes[(reader.end = blockEnd)] = 0;
  reader.ended = true;
  return (drops) => {
    if (drops) dropBuffered();
    bytes[blockEnd] = hidden;
    reader.end = end;
    reader.ended = ended;
    if (reader.text.length < end) reader.text = "";
    if (drops) discardLine();
  };
}

/** Each read goes through all that is held again. */
const MOST_HELD = 2 ** 20;

function failTooManyBlanks(): never {
  const expected = `at most ${MOST_HELD} blanks at the start of a line in a block`;
  throw new InputError({ kind: "limit", line: reader.line, column: 1, expected, found: "more" });
}

/** For a block whose end is yet to arrive. Blanks that start a line are held until more is known. */
function gateFrom(sureEnd: number): Widen {
  const { bytes, source } = reader;
  let held = Buffer.from(bytes.subarray(sureEnd, reader.end));
  let startsLine = endsInLineEnd(bytes, sureEnd);
  let extent: Extent = { end: 0, isOver: false };
  let ended = false;

  const gate: ByteSource = (into, at, room) => {
    while (extent.end === 0 && !extent.isOver && !ended) {
      if (held.length > MOST_HELD) failTooManyBlanks();
      const count = source(into, at, room);
      ended = count === 0;
      held = Buffer.concat([held, into.subarray(at, at + count)]);
      extent = extentOf(held, 0, held.length, startsLine);
    }
    const count = held.copy(into, at, 0, Math.min(extent.end, room));
    if (count > 0) startsLine = endsInLineEnd(held, count);
    held = held.subarray(count);
    extent = { end: extent.end - count, isOver: extent.isOver };
    return count;
  };

  /** An error must not wait for the end of its block, so a later read drops the rest. */
  const pastBlock: ByteSource = (into, at, room) => {
    for (let count; (count = gate(into, at, room)) > 0;) {
      into[at + count] = 0;
      reader.line += countLineEnds(into, at, at + count);
    }
    const count = held.copy(into, at, 0, Math.min(held.length, room));
    held = held.subarray(count);
    extent = { end: 0, isOver: true };
    if (held.length === 0 && reader.source === pastBlock) reader.source = source;
    return count > 0 || ended ? count : source(into, at, room);
  };

  bytes[(reader.end = sureEnd)] = 0;
  reader.source = gate;
  return (drops) => {
    reader.source = drops ? pastBlock : source;
    reader.ended = ended && !drops;
    if (drops) {
      dropBuffered();
      discardLine();
    } else append(held);
  };
}

/** Ends the input at the next blank line. Returns the function that undoes it. */
export function narrowToBlock(): Widen {
  const { end, isOver } = extentOf(reader.bytes, reader.pos, reader.end, false);
  return isOver || reader.ended ? hideFrom(end) : gateFrom(end);
}
