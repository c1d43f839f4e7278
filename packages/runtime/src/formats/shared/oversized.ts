// Drops all the lines of a value that is too large to hold, so that none is taken for another value.
import { endsField, endsLine } from "../../ascii.js";
import { InputError } from "../../errors/input-error.js";
import { bytesOf } from "../../reader/literals.js";
import { countLineEnds, discardLine, currentOffset } from "../../reader/position.js";
import { reader } from "../../reader/state.js";
import type { ByteSource } from "../../sources/source.js";
import { activeComments } from "./comment-rules.js";

/** Takes the bytes of one value in turn, and tells where each stands. A line end that is "after" it ends it. */
export type EndFinder = (byte: number) => "in quotes" | "inside" | "after";

/** The bytes that are dropped have not been through the gate, which ends with its read. */
function skippingComments(find: EndFinder, marks: readonly string[]): EndFinder {
  const all = marks.map((mark) => bytesOf(mark).toString("latin1"));
  /** The start of the word, for as long as it may be a mark. */
  let start: string | undefined;
  let isInComment = false;
  return (byte) => {
    if (isInComment && !endsLine(byte)) return "inside";
    const state = find(byte);
    const word = start === undefined ? "" : start + String.fromCharCode(byte);
    isInComment = all.includes(word);
    if (state !== "in quotes" && endsField(byte)) start = "";
    else start = word !== "" && all.some((mark) => mark.startsWith(word)) ? word : undefined;
    return state;
  };
}

/** Counts the lines in `bytes[from..to)` as far as the value goes, and gives the index where it ends, or `to`. */
function passValue(find: EndFinder, bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && find(bytes[at]) !== "after") at++;
  reader.line += countLineEnds(bytes, from, at);
  return at;
}

/** What has not arrived of the value is dropped by a later read, not waited for. */
function dropValue(find: EndFinder): void {
  const { source } = reader;
  reader.pos = passValue(find, reader.bytes, reader.pos, reader.end);
  let isOver = reader.pos < reader.end;
  const dropping: ByteSource = (into, at, room) => {
    for (let count; (count = source(into, at, room)) > 0;) {
      const end = isOver ? at : passValue(find, into, at, at + count);
      if (end === at + count) continue;
      isOver = true;
      if (reader.source === dropping) reader.source = source;
      into.copyWithin(at, end, at + count);
      return at + count - end;
    }
    return 0;
  };
  if (!isOver) reader.source = dropping;
  discardLine();
}

/** Runs `read`, and drops the value at the position if that passes a limit. */
export function discardingIfOversized<T>(makeFinder: () => EndFinder, read: () => T): T {
  const { identity, windows } = reader;
  const visibleLine = reader.line - (reader.hiddenLines?.total ?? 0);
  const [start, isInWindow] = [currentOffset(), windows.length > 0];
  try {
    return read();
  } catch (error) {
    const isLimit = error instanceof InputError && error.kind === "limit";
    if (isLimit && !isInWindow && reader.identity === identity) {
      reader.pos = start - reader.dropped;
      reader.line = visibleLine + (reader.hiddenLines?.total ?? 0);
      // A mark of letters only starts a line, and is no more than a word here.
      const marks = activeComments.rules?.marks.filter((mark) => !/^\p{L}+$/u.test(mark)) ?? [];
      dropValue(marks.length > 0 ? skippingComments(makeFinder(), marks) : makeFinder());
    }
    throw error;
  }
}
