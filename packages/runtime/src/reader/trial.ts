// A trial is a speculative read: a failure in it makes no `InputError` and skips no input. Its bytes
// must be in the buffer already, since the caller rewinds to a checkpoint afterwards.
import { checkpoint, rewind } from "./checkpoints.js";
import type { FailureCode } from "./layout.js";
import { endPiece } from "./split.js";
import { reader } from "./state.js";
import { closeWindow, openWindow } from "./windows.js";

/** How a trial failed. It is no `Error`, whose stack trace would cost more than the read. */
export class Mismatch {
  readonly pos = reader.pos;
  /** Whether the read failed for lack of input, outside any line read. */
  readonly isAtEndOfInput = !reader.inLine && reader.pos === reader.end;

  constructor(
    /** For messages only. Decide by `code`. */
    readonly expected: string,
    readonly code: FailureCode | undefined,
  ) {}
}

/**
 * Runs `read` as a trial. After a mismatch, the windows, splits and modes are as they were before.
 * The position is left where the read stopped, whether it failed or not.
 */
export function tryRead<T>(read: () => T): T | Mismatch {
  const { trial, windows, splits, inLine, keptFrom } = reader;
  const [windowCount, splitCount] = [windows.length, splits.length];
  reader.trial = (expected, code) => {
    const mismatch = new Mismatch(expected, code);
    while (windows.length > windowCount) closeWindow();
    splits.length = splitCount;
    reader.inLine = inLine;
    reader.wholeField = false;
    reader.keptFrom = keptFrom;
    // eslint-disable-next-line @typescript-eslint/only-throw-error
    throw mismatch;
  };
  try {
    return read();
  } catch (error) {
    if (error instanceof Mismatch) return error;
    throw error;
  } finally {
    reader.trial = trial;
  }
}

/** Tries `read` on a window of the next `length` bytes, and rewinds if that fails. */
export function tryInWindow<T>(length: number, read: () => T): T | Mismatch {
  const start = checkpoint();
  const value = tryRead(() => {
    openWindow(length, 0);
    return endPiece(read());
  });
  if (value instanceof Mismatch) rewind(start);
  return value;
}
