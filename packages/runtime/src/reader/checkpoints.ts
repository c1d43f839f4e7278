// Saving the position, and going back to it.
import type { Reader } from "./layout.js";
import { reader } from "./state.js";

/** A saved position. It consists of indexes, so a refill makes it invalid. */
export type Checkpoint = Pick<Reader, "pos" | "line" | "lineStart">;

export function checkpoint(): Checkpoint {
  return { pos: reader.pos, line: reader.line, lineStart: reader.lineStart };
}

/** Moves to a checkpoint, which may also be ahead of the position. */
export function rewind({ pos, line, lineStart }: Checkpoint): void {
  reader.pos = pos;
  reader.line = line;
  reader.lineStart = lineStart;
}

/** A saved position that stays valid across refills, as long as its byte is in the buffer. */
export interface Anchor {
  readonly offset: number;
  /** The line number without the hidden lines, whose total may grow before the rewind. */
  readonly visibleLine: number;
}

export function anchor(): Anchor {
  return {
    offset: reader.dropped + reader.pos,
    visibleLine: reader.line - (reader.hiddenLines?.total ?? 0),
  };
}

/** Leaves `lineStart` stale, so the caller must go on to discard at least the rest of the line. */
export function rewindToAnchor({ offset, visibleLine }: Anchor): void {
  reader.pos = offset - reader.dropped;
  reader.line = visibleLine + (reader.hiddenLines?.total ?? 0);
}
