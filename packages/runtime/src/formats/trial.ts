// A reading that may fail with no error made, on input that is held in the buffer.
import { closeWindow, openWindow } from "../reader/position.js";
import { endPiece } from "../reader/split.js";
import { reader } from "../reader/state.js";

export type Mark = Pick<typeof reader, "pos" | "line" | "lineStart">;

/** No `Error`, whose stack would cost more than the reading. */
export class Mismatch {
  readonly pos = reader.pos;
  /** It failed only since the input ended. */
  readonly isCut = !reader.inLine && reader.pos === reader.end;

  constructor(readonly expected: string) {}
}

export function mark(): Mark {
  return { pos: reader.pos, line: reader.line, lineStart: reader.lineStart };
}

export function moveTo({ pos, line, lineStart }: Mark): void {
  reader.pos = pos;
  reader.line = line;
  reader.lineStart = lineStart;
}

export function tryToRead<T>(read: () => T): T | Mismatch {
  const { trial, windows, splits, inLine, keptFrom } = reader;
  const [windowCount, splitCount] = [windows.length, splits.length];
  reader.trial = (expected) => {
    const mismatch = new Mismatch(expected);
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

/** Reads the next `length` bytes as a piece if they are one, and else stays where it is. */
export function tryPiece<T>(length: number, read: () => T): T | Mismatch {
  const start = mark();
  const value = tryToRead(() => {
    openWindow(length, 0);
    return endPiece(read());
  });
  if (value instanceof Mismatch) moveTo(start);
  return value;
}
