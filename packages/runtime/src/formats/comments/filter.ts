// A source that stops before each comment, and drops it only when the reader asks for more. So the
// buffer never holds one, no primitive needs to know of them, and what a read leaves is as it came.
import { CR, endsLine, LF } from "../../ascii.js";
import { Buffer } from "../../node/index.js";
import { openSource } from "../../reader/encoding.js";
import { reader } from "../../reader/state.js";
import type { ByteSource } from "../../sources/source.js";
import type { CommentFinder } from "./finder.js";
import { activeComments } from "../shared/comment-rules.js";
import { countHiddenLine } from "../../reader/hidden-lines.js";

/** Each read looks again at what the buffer has, so the first stretches are short. */
const FIRST_STRETCH = 256;

const gates = new WeakMap<ByteSource, Gate>();

/** The reader's source, decoded. A prompt must come before the first bytes are waited for. */
function decodedSource(): ByteSource {
  const { source, opened } = reader;
  let decoded = opened ? source : undefined;
  reader.opened = true;
  return (into, at, room) => {
    if (!decoded) {
      const outer = reader.source;
      reader.source = source;
      try {
        openSource();
        decoded = reader.source;
      } finally {
        reader.source = outer;
      }
    }
    return decoded(into, at, room);
  };
}

/** It stays after its read, open, and the next one takes it up again. */
export class Gate {
  finder: CommentFinder | undefined;
  private held = Buffer.alloc(0);
  private from = 0;
  private hasEnded = false;
  private stretch = FIRST_STRETCH;
  private readonly inner = decodedSource();

  private readonly source: ByteSource = (into, at, room) => {
    const { finder } = this;
    if (!finder && this.from === this.held.length) {
      return this.hasEnded ? 0 : this.inner(into, at, room);
    }
    for (;;) {
      const { held, from, hasEnded } = this;
      let to = Math.min(
        held.length,
        from + Math.max(room - 1, 1),
        finder ? from + this.stretch : Infinity,
      );
      if (to > from && held[to - 1] === CR && held[to] === LF) to++;
      const { end, comment } = finder?.find(held, from, to, held.length, hasEnded) ?? { end: to };
      if (end > from) {
        this.stretch *= 2;
        return held.copy(into, at, from, (this.from = end));
      }
      if (comment && finder && activeComments.rules?.isMarkQuoted()) {
        into[at] = finder.previous = held[this.from++];
        return 1;
      }
      if (comment) this.drop(comment === "line", into, at, room);
      else if (!this.take(into, at, room) && from === held.length) return 0;
    }
  };

  /** The gate that is the reader's source, which it becomes if there is none. */
  static current(): Gate {
    const gate = gates.get(reader.source) ?? new Gate();
    gates.set((reader.source = gate.source), gate);
    return gate;
  }

  /** Takes back from the buffer all that is not known to be before the next comment. */
  close(finder: CommentFinder): void {
    const { bytes, pos, end, ended } = reader;
    this.finder = finder;
    this.stretch = FIRST_STRETCH;
    let to = Math.min(end, pos + 2 * FIRST_STRETCH);
    if (to > pos && to < end && bytes[to - 1] === CR) to--;
    const sure = finder.find(bytes, pos, to, end, ended).end;
    if (sure === end) return;
    if (end - sure <= this.from) bytes.copy(this.held, (this.from -= end - sure), sure, end);
    else this.hold(bytes.subarray(sure, end), this.held.subarray(this.from));
    this.hasEnded ||= ended;
    bytes[(reader.end = sure)] = 0;
    reader.ended = false;
    reader.contentAt = -1;
  }

  private hold(...parts: Uint8Array[]): void {
    this.held = Buffer.concat(parts);
    this.from = 0;
  }

  /** `into` is only borrowed. */
  private take(into: Uint8Array, at: number, room: number): boolean {
    const count = this.hasEnded ? 0 : this.inner(into, at, room);
    this.hasEnded = count === 0;
    if (count > 0) this.hold(this.held.subarray(this.from), into.subarray(at, at + count));
    return count > 0;
  }

  private drop(withLineEnd: boolean, into: Uint8Array, at: number, room: number): void {
    do {
      while (this.from < this.held.length && !endsLine(this.held[this.from])) this.from++;
    } while (this.from === this.held.length && this.take(into, at, room));
    if (!withLineEnd || this.from === this.held.length) return;
    this.from += this.held[this.from] === CR && this.held[this.from + 1] === LF ? 2 : 1;
    countHiddenLine();
  }
}
