// Keeps comments out of the buffer. The filter stops before each comment mark, and drops the
// comment only when a refill asks for more. So a comment that follows a read is still there for the
// next read, whose type may have no comments. And by then the format that is reading can tell
// whether the mark is inside quotes.
import { CR, endsLine, LF } from "../../ascii.js";
import { decodedSource } from "../../reader/encoding.js";
import { Filter } from "../../reader/filter.js";
import { countHiddenLine } from "../../reader/hidden-lines.js";
import { reader } from "../../reader/state.js";
import type { ByteSource } from "../../types/byte-source.js";
import { activeComments } from "../shared/comment-rules.js";
import type { CommentFinder } from "./finder.js";

/**
 * How far ahead the filter first scans. The limit doubles at each refill. It starts small because
 * each read scans again, and a read may be as short as one line.
 */
const FIRST_SCAN_LENGTH = 256;

const filtersBySource = new WeakMap<ByteSource, CommentFilter>();

/** The filter stays installed after its read, inactive, since it may hold bytes. The next read reuses it. */
export class CommentFilter extends Filter {
  /** `undefined` while the filter is inactive, and passes everything on. */
  finder: CommentFinder | undefined;
  private scanLength = FIRST_SCAN_LENGTH;

  /** The filter that is the reader's source. If there is none, installs a new one. */
  static installed(): CommentFilter {
    let filter = filtersBySource.get(reader.source);
    if (!filter) {
      filter = new CommentFilter(decodedSource());
      filtersBySource.set(filter.source, filter);
      filter.install();
    }
    return filter;
  }

  readonly source: ByteSource = (into, at, room) => {
    const { finder } = this;
    if (!finder && this.next === this.held.length) {
      return this.hasEnded ? 0 : this.inner(into, at, room);
    }
    for (;;) {
      const { held, next, hasEnded } = this;
      // One byte of room is spared, so that a CRLF is never cut in two.
      let to = Math.min(
        held.length,
        next + Math.max(room - 1, 1),
        finder ? next + this.scanLength : Infinity,
      );
      if (to > next && held[to - 1] === CR && held[to] === LF) to++;
      const { end, comment } = finder?.find(held, next, to, held.length, hasEnded) ?? { end: to };
      if (end > next) {
        this.scanLength *= 2;
        return this.release(into, at, end);
      }
      if (comment && finder && activeComments.rules?.isMarkQuoted()) {
        into[at] = finder.previous = held[this.next++];
        return 1;
      }
      if (comment) this.dropComment(comment === "wholeLine", into, at, room);
      else if (!this.holdMore(into, at, room) && next === held.length) return 0;
    }
  };

  /** Starts to filter, and takes back from the buffer all that is not known to precede a comment. */
  activate(finder: CommentFinder): void {
    const { bytes, pos, end, ended } = reader;
    this.finder = finder;
    this.scanLength = FIRST_SCAN_LENGTH;
    let to = Math.min(end, pos + 2 * FIRST_SCAN_LENGTH);
    if (to > pos && to < end && bytes[to - 1] === CR) to--;
    const cleanEnd = finder.find(bytes, pos, to, end, ended).end;
    if (cleanEnd < end) this.takeBack(cleanEnd);
  }

  /** A comment that is a whole line goes with its line end, so that it leaves no blank line. */
  private dropComment(isWholeLine: boolean, into: Uint8Array, at: number, room: number): void {
    do {
      while (this.next < this.held.length && !endsLine(this.held[this.next])) this.next++;
    } while (this.next === this.held.length && this.holdMore(into, at, room));
    if (!isWholeLine || this.next === this.held.length) return;
    this.next += this.held[this.next] === CR && this.held[this.next + 1] === LF ? 2 : 1;
    countHiddenLine();
  }
}
