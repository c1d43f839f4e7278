// Recovery from a CSV record or a JSON value that exceeds a limit. All its lines are discarded as they
// stream by, so that the next read takes none of them for another value.
import { endsField, endsLine } from "../../ascii.js";
import { InputError } from "../../errors/input-error.js";
import { anchor, rewindToAnchor } from "../../reader/checkpoints.js";
import { Filter } from "../../reader/filter.js";
import { bytesOf } from "../../reader/literals.js";
import { discardLine, discardTo } from "../../reader/recovery.js";
import { reader } from "../../reader/state.js";
import type { ByteSource } from "../../types/byte-source.js";
import { activeComments, isWordMark } from "./comment-rules.js";

/** Classifies each byte of one value in turn. The first line end that is `"after"` ends the value. */
export type EndFinder = (byte: number) => "quoted" | "inside" | "after";

/** Hides comments from `find`. The comment filter is inactive by the time that these bytes arrive. */
function skippingComments(find: EndFinder, marks: readonly string[]): EndFinder {
  const latin1Marks = marks.map((mark) => bytesOf(mark).toString("latin1"));
  /** The current word so far, as long as it may still become a mark. */
  let prefix: string | undefined;
  let isInComment = false;
  return (byte) => {
    if (isInComment && !endsLine(byte)) return "inside";
    const state = find(byte);
    const word = prefix === undefined ? "" : prefix + String.fromCharCode(byte);
    isInComment = latin1Marks.includes(word);
    const mayBeMark = word !== "" && latin1Marks.some((mark) => mark.startsWith(word));
    if (state !== "quoted" && endsField(byte)) prefix = "";
    else prefix = mayBeMark ? word : undefined;
    return state;
  };
}

/** The index in `bytes[from..to)` at which the value ends, or `to`. */
function valueEnd(find: EndFinder, bytes: Uint8Array, from: number, to: number): number {
  while (from < to && find(bytes[from]) !== "after") from++;
  return from;
}

/** Drops the part of the value that has yet to arrive, and then removes itself. */
class DiscardFilter extends Filter {
  private isPastValue = false;

  constructor(private readonly find: EndFinder) {
    super();
  }

  readonly source: ByteSource = (into, at, room) => {
    for (let count; (count = this.inner(into, at, room)) > 0;) {
      const end = this.isPastValue ? at : valueEnd(this.find, into, at, at + count);
      this.countDiscardedLines(into, at, end);
      if (end === at + count) continue;
      this.isPastValue = true;
      this.removeIfOutermost();
      into.copyWithin(at, end, at + count);
      return at + count - end;
    }
    return 0;
  };
}

function discardValue(find: EndFinder): void {
  discardTo(valueEnd(find, reader.bytes, reader.pos, reader.end));
  if (reader.pos >= reader.end) new DiscardFilter(find).install();
  discardLine();
}

/** Runs `read`, and discards the whole value at the position if `read` throws a `limit` error. */
export function discardingIfOversized<T>(makeFinder: () => EndFinder, read: () => T): T {
  const { identity } = reader;
  const isInWindow = reader.windows.length > 0;
  const start = anchor();
  try {
    return read();
  } catch (error) {
    const isLimit = error instanceof InputError && error.kind === "limit";
    if (isLimit && !isInWindow && reader.identity === identity) {
      rewindToAnchor(start);
      // A word mark counts only at the start of a line, and is ignored inside a value.
      const marks = activeComments.rules?.marks.filter((mark) => !isWordMark(mark)) ?? [];
      discardValue(marks.length > 0 ? skippingComments(makeFinder(), marks) : makeFinder());
    }
    throw error;
  }
}
