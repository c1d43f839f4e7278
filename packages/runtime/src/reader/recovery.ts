// Error recovery: discarding bad input, so that the next read starts at a sensible point. Nothing
// here waits for input, since an error must be reported at once to a person or an interactive judge.
import { endsLine } from "../ascii.js";
import { InputError } from "../errors/input-error.js";
import { rewind, type Checkpoint } from "./checkpoints.js";
import { countLineEnds, stepOverLineEnd } from "./position.js";
import { reader } from "./state.js";
import { closeWindow } from "./windows.js";

/** Resets the modes of a read that an error has cut short. */
export function resetModes(): void {
  reader.inLine = reader.wholeField = false;
  reader.splits.length = 0;
  reader.keptFrom = -1;
}

/** Ends a failed read, and with it the `$parse` that it may belong to. */
export function abandonRead(): void {
  resetModes();
  reader.onFault?.();
}

/** Skips through the next line end without counting the line. Returns whether the buffer had one. */
export function dropThroughLineEnd(): boolean {
  while (reader.pos < reader.end && !endsLine(reader.bytes[reader.pos])) reader.pos++;
  const found = reader.pos < reader.end;
  stepOverLineEnd();
  return found;
}

/** Discards the rest of the line. Later refills drop whatever of it has not arrived yet. */
export function discardLine(): void {
  reader.discarding = !dropThroughLineEnd();
  reader.line++;
}

/** Skips to `index`, counting lines. Call `discardLine` next: `lineStart` is stale until then. */
export function discardTo(index: number): void {
  reader.line += countLineEnds(reader.bytes, reader.pos, index);
  reader.pos = index;
}

/**
 * Discards all the unread bytes in the buffer. The next byte to arrive is taken to start a line.
 */
export function discardBuffered(): void {
  // A line that is being discarded has been counted already.
  reader.line += countLineEnds(reader.bytes, reader.pos, reader.end) - Number(reader.discarding);
  reader.lineStart = reader.pos = reader.end;
  reader.discarding = false;
}

/**
 * For the `catch` around a buffered value that may span lines, and ends at the index `end`. After an
 * `InputError`, discards its remaining lines, which the next read would take for other values.
 * `identity` is the reader's from before the value was read.
 */
export function discardRestOfValue(error: unknown, end: number, identity: object): void {
  if (!(error instanceof InputError) || reader.identity !== identity) return;
  while (reader.pos <= end && reader.pos < reader.end) discardLine();
}

/** Undoes a failed read and the recovery that `fail` has made, for a format that recovers by itself. */
export function rewindFailedRead(start: Checkpoint): void {
  while (reader.windows.length > 0) closeWindow();
  rewind(start);
  resetModes();
  reader.discarding = false;
}
