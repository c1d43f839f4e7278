// For a value that is held in the buffer, and may have line ends in it.
import { CR, LF } from "../ascii.js";
import { InputError } from "../errors/input-error.js";
import { discardLine } from "../reader/position.js";
import { reader } from "../reader/state.js";

/** Moves over bytes that may hold line ends. */
export function advanceOverLines(length: number): void {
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
