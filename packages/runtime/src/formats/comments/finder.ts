// Where comments start, if no quotes hide them. The bytes come in any stretches, so what has been seen is kept.
import { endsField, endsLine, isBlank } from "../../ascii.js";
import { bytesOf } from "../../reader/literals.js";
import { isWordMark } from "../shared/comment-rules.js";

/** The bytes before `end` are no comment. With no `comment`, what is at `end` is not known yet. */
export interface ScanResult {
  readonly end: number;
  readonly comment?: "wholeLine" | "restOfLine" | undefined;
}

/** After so many blanks, a line is no longer held back to see whether it is all comment. */
const MAX_HELD_BLANKS = 2 ** 20;

export class CommentFinder {
  private readonly marks: readonly { bytes: Uint8Array; isWord: boolean }[];

  /** `previous` is the byte before the first that it will be given. */
  constructor(
    marks: readonly string[],
    public previous: number,
  ) {
    this.marks = marks.map((mark) => ({ bytes: bytesOf(mark), isWord: isWordMark(mark) }));
  }

  /** Goes through `bytes[at..to)`, and may look as far as `limit`, after which the input `hasEnded` or not. */
  find(bytes: Uint8Array, at: number, to: number, limit: number, hasEnded: boolean): ScanResult {
    for (; at < to; this.previous = bytes[at++]) {
      const byte = bytes[at];
      if (endsField(this.previous) && !endsLine(byte)) {
        const startsLine = endsLine(this.previous);
        let first = at;
        while (startsLine && first < limit && isBlank(bytes[first])) first++;
        const match =
          first - at < MAX_HELD_BLANKS && this.matchMark(bytes, first, limit, startsLine);
        if (match === true) return { end: at, comment: startsLine ? "wholeLine" : "restOfLine" };
        if (match === "ifInputEnds" && hasEnded) return { end: at, comment: "wholeLine" };
        if (match !== false && !hasEnded) return { end: at };
      }
    }
    return { end: to };
  }

  private matchMark(
    bytes: Uint8Array,
    at: number,
    limit: number,
    startsLine: boolean,
  ): boolean | "ifInputEnds" | "incomplete" {
    let result: false | "ifInputEnds" | "incomplete" = false;
    for (const { bytes: mark, isWord } of this.marks) {
      if (isWord && !startsLine) continue;
      let end = at;
      while (end < limit && bytes[end] === mark[end - at]) end++;
      if (end - at < mark.length) {
        if (end === limit) result ||= "incomplete";
      } else if (!isWord || (end < limit && endsField(bytes[end]))) return true;
      else if (end === limit) result = "ifInputEnds";
    }
    return result;
  }
}
