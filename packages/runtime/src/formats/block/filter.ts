// Hides all that follows the next blank line, so that every primitive takes the end of a block for
// the end of input. The block itself streams through the buffer as usual.
import { CR, endsLine, isBlank, LF } from "../../ascii.js";
import { InputError } from "../../errors/input-error.js";
import { Filter } from "../../reader/filter.js";
import { discardBuffered, discardLine } from "../../reader/recovery.js";
import { reader } from "../../reader/state.js";
import { truncateInput } from "../../reader/truncation.js";
import type { ByteSource } from "../../types/byte-source.js";

/** The bytes before `end` belong to the block. If it `isComplete`, a blank line starts at `end`. */
interface Extent {
  readonly end: number;
  readonly isComplete: boolean;
}

/** Scans `bytes[at..to)`. Blanks that start the last line are left out, since it may yet be blank. */
function scanBlock(bytes: Uint8Array, at: number, to: number, startsLine: boolean): Extent {
  for (; ; startsLine = true) {
    if (startsLine) {
      const end = at;
      while (at < to && isBlank(bytes[at])) at++;
      if (at === to || bytes[at] === LF || bytes[at] === CR) return { end, isComplete: at < to };
    }
    let byte = 0;
    while (at < to && (byte = bytes[at]) !== LF && byte !== CR) at++;
    if (at === to) return { end: to, isComplete: false };
    at += byte === CR && at + 1 < to && bytes[at + 1] === LF ? 2 : 1;
  }
}

/** Each refill scans all the held blanks again, so their number needs a limit. */
const MAX_HELD_BLANKS = 2 ** 20;

function failTooManyBlanks(): never {
  const expected = `at most ${MAX_HELD_BLANKS} blanks at the start of a line in a block`;
  throw new InputError({ kind: "limit", line: reader.line, column: 1, expected, found: "more" });
}

/** For a block whose end has yet to arrive. */
class BlockFilter extends Filter {
  /** How many of the held bytes are known to belong to the block. */
  private available = 0;
  /** Whether the blank line is known to follow those. */
  private isComplete = false;
  /** Whether the first held byte starts a line. */
  private startsLine: boolean;
  private isDiscarding = false;

  readonly source: ByteSource = (into, at, room) =>
    this.isDiscarding ? this.readAfterBlock(into, at, room) : this.readBlock(into, at, room);

  /** The buffer is known to belong to the block up to `knownEnd`. */
  constructor(knownEnd: number) {
    super();
    this.startsLine = endsLine(reader.bytes[knownEnd - 1]);
    this.takeBack(knownEnd);
    this.install();
  }

  endBlock(discardsRest: boolean): void {
    if (!discardsRest) {
      this.remove();
      return;
    }
    // An error must not wait for the end of its block, so the filter stays, and drops the rest later.
    this.isDiscarding = true;
    this.install();
    this.resumeRefills();
    discardBuffered();
    discardLine();
  }

  private readBlock(into: Uint8Array, at: number, room: number): number {
    while (this.available === 0 && !this.isComplete && !this.hasEnded) {
      if (this.held.length - this.next > MAX_HELD_BLANKS) failTooManyBlanks();
      this.holdMore(into, at, room);
      const { end, isComplete } = scanBlock(
        this.held,
        this.next,
        this.held.length,
        this.startsLine,
      );
      this.available = end - this.next;
      this.isComplete = isComplete;
    }
    const count = this.release(into, at, this.next + Math.min(this.available, room));
    if (count > 0) this.startsLine = endsLine(this.held[this.next - 1]);
    this.available -= count;
    return count;
  }

  /** Drops the rest of the block, and then passes on what follows it. */
  private readAfterBlock(into: Uint8Array, at: number, room: number): number {
    for (let count; (count = this.readBlock(into, at, room)) > 0;) {
      // A stale LF after the chunk would make a final CR look like half of a CRLF.
      into[at + count] = 0;
      this.countDiscardedLines(into, at, at + count);
    }
    this.isComplete = true;
    const count = this.release(into, at, Math.min(this.held.length, this.next + room));
    if (this.next === this.held.length) this.removeIfOutermost();
    return count > 0 || this.hasEnded ? count : this.inner(into, at, room);
  }
}

/** Ends the narrowing. With `discardsRest`, the rest of the block and its blank line are discarded. */
type EndBlock = (discardsRest: boolean) => void;

/** Makes the input seem to end at the next blank line. */
export function narrowToBlock(): EndBlock {
  const { end, isComplete } = scanBlock(reader.bytes, reader.pos, reader.end, false);
  if (!isComplete && !reader.ended) {
    const filter = new BlockFilter(end);
    return (discardsRest) => filter.endBlock(discardsRest);
  }
  const undo = truncateInput(end);
  return (discardsRest) => {
    if (discardsRest) discardBuffered();
    undo();
    if (discardsRest) discardLine();
  };
}
