// For what turns out to be wrong only once it has been read.
import { CR, endsField, endsLine, LF } from "../ascii.js";
import type { Problem } from "../errors/input-error.js";
import { fail } from "./fail.js";
import { trimEnd } from "./fields.js";
import { reader } from "./state.js";

/** The position, in a form that outlasts a move of the buffer. */
export function place(): number {
  return reader.dropped + reader.pos;
}

/** Throws for what has been read since a `place`, or for as much of it as the buffer still has. */
export function failSince(
  since: number,
  fault: Pick<Problem, "expected" | "found" | "hint" | "field">,
): never {
  const { bytes, pos, splits } = reader;
  let start = Math.min(Math.max(since - reader.dropped, 0), pos);
  while (start < pos && endsField(bytes[start])) start++;
  let end = start;
  while (end < pos && !endsLine(bytes[end])) end++;
  for (let i = end; i < pos; i++) {
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) reader.line--;
  }
  if (reader.lineStart > start) {
    // A last line is passed even if it has no end.
    if (reader.lineStart === pos && !endsLine(bytes[pos - 1])) reader.line--;
    for (
      reader.lineStart = start;
      reader.lineStart > 0 && !endsLine(bytes[reader.lineStart - 1]);
    ) {
      reader.lineStart--;
    }
  }
  const separator = splits.length > 0 ? splits[splits.length - 1].bytes : [];
  if (separator.every((byte, i) => byte === bytes[end - separator.length + i])) {
    end = Math.max(end - separator.length, start);
  }
  reader.pos = start;
  return fail({ ...fault, length: trimEnd(end - start) });
}
