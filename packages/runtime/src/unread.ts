// Tells the commands and the playground what input a program has left unread. Not a public entry.
import { CR, END, endsField, endsLine, LF } from "./ascii.js";
import { EXCERPT_BYTES, quote } from "./errors/message.js";
import { peek } from "./reader/buffer.js";
import { blankLimit } from "./reader/fields.js";
import { isSuspended, reader } from "./reader/state.js";
import { withoutRefills } from "./reader/truncation.js";

function describeRest(): string | undefined {
  let [start, lineEnds] = [0, 0];
  for (let byte; endsField((byte = peek(start))); start++) {
    if (byte === END || start > blankLimit()) return undefined;
    if (byte === LF || (byte === CR && peek(start + 1) !== LF)) lineEnds++;
  }
  let end = start;
  while (end - start < EXCERPT_BYTES && !endsLine(peek(end))) end++;
  const text = reader.bytes.toString("utf8", reader.pos + start, reader.pos + end);
  return `input was left unread, from line ${reader.line + lineEnds}: ${quote(text)}`;
}

/**
 * Describes what a program that has read from stdin has left of it. Unless all the input
 * `hasArrived`, only the buffer is examined, so this never blocks.
 */
export function unreadInput(hasArrived: boolean): string | undefined {
  if (isSuspended() || !reader.opened) return undefined;
  try {
    return hasArrived ? describeRest() : withoutRefills(describeRest);
  } catch {
    // The program has not missed input that cannot be read.
    return undefined;
  }
}
