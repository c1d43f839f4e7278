// Where comments start. The bytes come in any stretches, so what has been seen is kept.
import { BACKSLASH, endsField, endsLine, isBlank, isDigit, QUOTE } from "../ascii.js";
import { bytesOf } from "../reader/literals.js";
import { reader } from "../reader/state.js";

/** The format whose quotes hide a mark. */
export type Quoting = "csv" | "json";

/** The bytes before `end` are no comment. With no `comment`, what is at `end` is not known yet. */
export interface Stop {
  readonly end: number;
  readonly comment?: "line" | "rest of line" | undefined;
}

/** After so many blanks, a line is no longer held back to see whether it is all comment. */
const MOST_HELD = 2 ** 20;

function isInWord(byte: number): boolean {
  return isDigit(byte) || ((byte | 0x20) - 0x61) >>> 0 < 26 || byte >= 0x80;
}

export class CommentFinder {
  private readonly marks: readonly { bytes: Uint8Array; isWord: boolean }[];
  private isQuoted = false;
  private isEscaped = false;

  /** `previous` is the byte before the first that it will be given. */
  constructor(
    marks: readonly string[],
    readonly quoting: Quoting | undefined,
    private previous: number,
  ) {
    this.marks = marks.map((mark) => ({ bytes: bytesOf(mark), isWord: /^\p{L}+$/u.test(mark) }));
  }

  /** Goes through `bytes[at..to)`, and may look as far as `limit`, after which the input `hasEnded` or not. */
  find(bytes: Uint8Array, at: number, to: number, limit: number, hasEnded: boolean): Stop {
    for (const start = at; at < to; this.previous = bytes[at++]) {
      const byte = bytes[at];
      if (this.isQuoted && endsLine(this.previous) && !endsLine(byte)) {
        // A quote goes on only in a record, which the reader holds whole. Any other, it will have passed.
        if (at > start) return { end: at };
        this.isQuoted = reader.bytes.subarray(reader.pos, reader.end).includes(QUOTE);
      }
      if (this.isQuoted) {
        this.passQuoted(byte);
        continue;
      }
      if (endsField(this.previous) && !endsLine(byte)) {
        const startsLine = endsLine(this.previous);
        let first = at;
        while (startsLine && first < limit && isBlank(bytes[first])) first++;
        const isMark = first - at < MOST_HELD && this.isMarkAt(bytes, first, limit, startsLine);
        if (isMark === true) return { end: at, comment: startsLine ? "line" : "rest of line" };
        if (isMark === "if it ends" && hasEnded) return { end: at, comment: "line" };
        if (isMark !== false && !hasEnded) return { end: at };
      }
      this.isQuoted = byte === QUOTE && this.quoting !== undefined && !isInWord(this.previous);
    }
    return { end: to };
  }

  private passQuoted(byte: number): void {
    const isJson = this.quoting === "json";
    if (byte === QUOTE ? !this.isEscaped : isJson && endsLine(byte)) this.isQuoted = false;
    this.isEscaped = isJson && byte === BACKSLASH && !this.isEscaped;
  }

  private isMarkAt(
    bytes: Uint8Array,
    at: number,
    limit: number,
    startsLine: boolean,
  ): boolean | "if it ends" | "if it goes on" {
    let answer: false | "if it ends" | "if it goes on" = false;
    for (const { bytes: mark, isWord } of this.marks) {
      if (isWord && !startsLine) continue;
      let end = at;
      while (end < limit && bytes[end] === mark[end - at]) end++;
      if (end - at < mark.length) {
        if (end === limit) answer ||= "if it goes on";
      } else if (!isWord || (end < limit && endsField(bytes[end]))) return true;
      else if (end === limit) answer = "if it ends";
    }
    return answer;
  }
}
