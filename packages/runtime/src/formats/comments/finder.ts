// Finds where comments start, without regard to quotes. The bytes may come in chunks of any length.
import { endsField, endsLine, isBlank } from "../../ascii.js";
import { bytesOf } from "../../reader/literals.js";
import { isWordMark } from "../shared/comment-rules.js";

/** No comment starts before `end`. Without `comment`, it is not yet known what starts at `end`. */
export interface ScanResult {
  readonly end: number;
  readonly comment?: "wholeLine" | "restOfLine" | undefined;
}

/**
 * After this many leading blanks, a line is no longer held back to see whether it is all comment.
 */
const MAX_HELD_BLANKS = 2 ** 20;

export class CommentFinder {
  private readonly marks: readonly { bytes: Uint8Array; isWord: boolean }[];

  /** `previous` is the byte before the first one to be scanned. `find` keeps it up to date. */
  constructor(
    marks: readonly string[],
    public previous: number,
  ) {
    this.marks = marks.map((mark) => ({ bytes: bytesOf(mark), isWord: isWordMark(mark) }));
  }

  /**
   * Scans `bytes[at..to)`, and may look ahead as far as `limit`. `hasEnded` says whether the input
   * ends there.
   */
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

  /**
   * Whether a mark starts at `at`. At `limit` that may be open: a mark is `"incomplete"`, or a word
   * mark is whole only `"ifInputEnds"`.
   */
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
