// For an item that turns out to be wrong only once it has been read.
import { endsField, endsLine, isBlank } from "../ascii.js";
import type { Problem } from "../errors/problem.js";
import { MAX_KEPT } from "./buffer.js";
import { fail, locationOf, type Location } from "./fail.js";
import { countLineEnds, currentOffset } from "./position.js";
import { reader } from "./state.js";

type LateFailure = Pick<Problem, "expected" | "found" | "hint" | "field">;

/** Throws for the word that has just been read. */
export function failLastWord(failure: LateFailure): never {
  const { bytes, pos } = reader;
  while (reader.pos > 0 && !endsField(bytes[reader.pos - 1])) reader.pos--;
  return fail({ ...failure, length: pos - reader.pos });
}

/** Where the current item of one array began. The buffer keeps the item, so no error depends on the reads. */
export class ItemStart {
  private place = 0;
  /** Less the hidden lines, which may be counted before or after it begins. */
  private visibleLine = 0;
  /** No rule or array around this one keeps the input already. */
  private isKeeper = false;

  begin(): void {
    this.place = reader.dropped + reader.pos;
    this.visibleLine = reader.line - (reader.hiddenLines?.total ?? 0);
    this.isKeeper ||= reader.keptFrom < 0;
    if (this.isKeeper) reader.keptFrom = this.place;
  }

  release(): void {
    if (this.isKeeper) reader.keptFrom = -1;
    this.isKeeper = false;
  }

  /** Throws for the item, which has been read and stays so. */
  fail(failure: LateFailure): never {
    if (currentOffset() - this.place > MAX_KEPT) fail(failure);
    return fail({ ...failure, locate: () => this.location() });
  }

  /** That of the item's text, as far as its first line has it. */
  private location(): Location {
    const { bytes, pos, splits } = reader;
    const begun = this.place - reader.dropped;
    const separator = splits.length > 0 ? splits[splits.length - 1].bytes : [];
    const cut = pos - separator.length;
    const last = cut >= begun && separator.every((byte, i) => byte === bytes[cut + i]) ? cut : pos;

    let start = begun;
    while (start < last && endsField(bytes[start])) start++;
    if (start === last) start = begun;
    let end = start;
    while (end < last && !endsLine(bytes[end])) end++;
    while (end > start && isBlank(bytes[end - 1])) end--;

    const { total = 0 } = reader.hiddenLines ?? {};
    const hidden = total - (reader.hiddenLines?.countAfter(start) ?? 0);
    const line = this.visibleLine + countLineEnds(bytes, begun, start) + hidden;
    reader.pos = start;
    const location = locationOf(end - start, "parse");
    reader.pos += pos - start;
    return { ...location, line };
  }
}
