// A reading that may fail with no error made, on input that is held in the buffer.
import { closeWindow } from "../reader/position.js";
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
