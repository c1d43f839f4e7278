// A reading that may fail with no error made, on input that is held in the buffer.
import { closeWindow, openWindow } from "./position.js";
import { endPiece } from "./split.js";
import { reader } from "./state.js";

export type Checkpoint = Pick<typeof reader, "pos" | "line" | "lineStart">;

/** No `Error`, whose stack would cost more than the reading. */
export class Mismatch {
  readonly pos = reader.pos;
  /** It failed only since the input ended. */
  readonly isCut = !reader.inLine && reader.pos === reader.end;

  constructor(readonly expected: string) {}
}

export function checkpoint(): Checkpoint {
  return { pos: reader.pos, line: reader.line, lineStart: reader.lineStart };
}

export function rewind({ pos, line, lineStart }: Checkpoint): void {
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
  const start = checkpoint();
  const value = tryToRead(() => {
    openWindow(length, 0);
    return endPiece(read());
  });
  if (value instanceof Mismatch) rewind(start);
  return value;
}
