// For a value that is held in the buffer, and may have line ends in it.
import { CR, LF } from "../ascii.js";
import { InputError } from "../errors/input-error.js";
import { countLineEnds, discardLine, place } from "../reader/position.js";
import { reader } from "../reader/state.js";
import type { Source } from "../sources/source.js";

/** Moves over bytes that may hold line ends. */
export function passLines(length: number): void {
  const { bytes } = reader;
  for (const end = reader.pos + length; reader.pos < end;) {
    const byte = bytes[reader.pos++];
    if (byte !== LF && (byte !== CR || bytes[reader.pos] === LF)) continue;
    reader.line++;
    reader.lineStart = reader.pos;
  }
}

/** Drops what an error has left of the value, so that the next read does not take its later lines for others. */
export function dropThrough(end: number, error: unknown, identity: object): unknown {
  if (error instanceof InputError && reader.identity === identity) {
    while (reader.pos <= end && reader.pos < reader.end) discardLine();
  }
  return error;
}

/** Takes the bytes of one value in turn, and tells whether this is the line end after it. */
export type EndFinder = (byte: number) => boolean;

/** Counts the lines in `bytes[from..to)` as far as the value goes, and gives the index where it ends, or `to`. */
function passValue(endsValue: EndFinder, bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && !endsValue(bytes[at])) at++;
  reader.line += countLineEnds(bytes, from, at);
  return at;
}

/** What has not arrived of the value is dropped by a later read, not waited for. */
function dropValue(endsValue: EndFinder): void {
  const { source } = reader;
  reader.pos = passValue(endsValue, reader.bytes, reader.pos, reader.end);
  let isOver = reader.pos < reader.end;
  const dropping: Source = (into, at, room) => {
    for (let count; (count = source(into, at, room)) > 0;) {
      const end = isOver ? at : passValue(endsValue, into, at, at + count);
      if (end === at + count) continue;
      isOver = true;
      if (reader.source === dropping) reader.source = source;
      into.copyWithin(at, end, at + count);
      return at + count - end;
    }
    return 0;
  };
  if (!isOver) reader.source = dropping;
  discardLine();
}

/** Runs `read`. If the value at the position passes a limit, all its lines go, so that none is taken for another value. */
export function droppingPastLimit<T>(findEnd: () => EndFinder, read: () => T): T {
  const { identity, line, hiddenLines, windows } = reader;
  const [start, isInWindow] = [place(), windows.length > 0];
  try {
    return read();
  } catch (error) {
    const isLimit = error instanceof InputError && error.kind === "limit";
    if (isLimit && !isInWindow && reader.identity === identity) {
      reader.pos = start - reader.dropped;
      reader.line = line + (reader.hiddenLines?.total ?? 0) - (hiddenLines?.total ?? 0);
      dropValue(findEnd());
    }
    throw error;
  }
}
