// `Many`: an array that ends before the first line that does not start an item. Each item is read
// twice: as a trial that sees only its first line, and then for real.
import { CR, LF } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { checkpoint, rewind } from "../reader/checkpoints.js";
import { measure } from "../reader/fields.js";
import { reader } from "../reader/state.js";
import { Mismatch, tryRead } from "../reader/trial.js";
import { truncateAfterLine } from "../reader/truncation.js";
import { arrayWhile, type Item } from "../values/arrays.js";
import { withoutCounting } from "./shared/ranking.js";

/** The line that was measured last. Measuring it again for each of its items would be quadratic. */
let measured = { identity: {}, line: 0, end: 0, nextLine: 0 };

/** Brings the rest of the line into the buffer, and returns the index after its line end. */
function bufferLine(): number {
  const { identity, line } = reader;
  const isMeasured =
    measured.identity === identity && measured.line === line && measured.end === reader.end;
  if (isMeasured && measured.nextLine > reader.pos) return measured.nextLine;
  const length = measure("line", undefined);
  const { bytes, pos, end } = reader;
  const lineEndLength = bytes[pos + length] === CR && bytes[pos + length + 1] === LF ? 2 : 1;
  measured = { identity, line, end, nextLine: Math.min(pos + length + lineEndLength, end) };
  return measured.nextLine;
}

/** Whether `read` accepts the rest of the line as an item, or as the start of one. Consumes nothing. */
function startsItem(read: () => unknown): boolean {
  const nextLine = bufferLine();
  const undo = reader.inLine ? undefined : truncateAfterLine(nextLine);
  const start = checkpoint();
  try {
    const result = withoutCounting(() => tryRead(read));
    if (!(result instanceof Mismatch)) return reader.pos > start.pos;
    // These failures only show that the item goes on in the lines that are hidden.
    return result.isAtEndOfInput || result.code === "unclosedQuote";
  } finally {
    rewind(start);
    undo?.();
  }
}

/** Reads items for as long as `has` finds input, and its first line matches `read`. */
export function many<T>(has: Item<boolean>, read: Item<T>, field?: Field): T[] {
  return arrayWhile((index) => has(index) && startsItem(() => read(index)), read, field);
}
