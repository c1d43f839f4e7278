// An array that ends by itself. Each item is first tried with all but its first line hidden.
import { CR, endsLine, LF } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { measure } from "../reader/fields.js";
import { reader } from "../reader/state.js";
import { arrayWhile, type Item } from "../values/arrays.js";
import { withoutCounting } from "./alternatives.js";
import { hideFrom } from "./block/filter.js";
import { CLOSING_QUOTE } from "./csv/syntax.js";
import { checkpoint, Mismatch, rewind, tryToRead } from "../reader/trial.js";

/** The line that was measured last. To measure it for each of its items would take quadratic time. */
let known = { identity: {}, line: 0, end: 0, next: 0 };

/** Brings all of the line into the buffer, and gives the index of the next one. */
function holdLine(): number {
  const { identity, line } = reader;
  const isKnown = known.identity === identity && known.line === line && known.end === reader.end;
  if (isKnown && known.next > reader.pos) return known.next;
  const length = measure("line", undefined);
  const { bytes, pos, end } = reader;
  const lineEnd = bytes[pos + length] === CR && bytes[pos + length + 1] === LF ? 2 : 1;
  known = { identity, line, end, next: Math.min(pos + length + lineEnd, end) };
  return known.next;
}

/** Hides all that follows the line. A last line is lent a line end, so that it is tried as any other is. */
function hideAfterLine(next: number): () => void {
  const { bytes } = reader;
  const widen = hideFrom(next);
  if (!endsLine(bytes[next - 1])) {
    bytes[next] = LF;
    bytes[++reader.end] = 0;
  }
  return () => widen(false);
}

function startsAs(read: () => unknown): boolean {
  const next = holdLine();
  const { inLine } = reader;
  const widen = inLine ? undefined : hideAfterLine(next);
  const start = checkpoint();
  try {
    const result = withoutCounting(() => tryToRead(read));
    if (!(result instanceof Mismatch)) return reader.pos > start.pos;
    return result.isCut || result.expected === CLOSING_QUOTE;
  } finally {
    rewind(start);
    widen?.();
  }
}

/** Items for as long as there is one, and its first line is as `read` would have it. */
export function many<T>(has: Item<boolean>, read: Item<T>, field?: Field): T[] {
  return arrayWhile((index) => has(index) && startsAs(() => read(index)), read, field);
}
