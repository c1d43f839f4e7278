// The comment lines that a filter drops. A look-ahead may drop one before an error on an earlier
// line, so their offsets are kept to give that error the right line number.
import type { HiddenLines } from "./layout.js";
import { currentOffset } from "./position.js";
import { reader } from "./state.js";

class DroppedLines implements HiddenLines {
  total = 0;
  /** The number of lines dropped at each offset that an error may still precede. */
  private readonly counts = new Map<number, number>();

  countAfter(index: number): number {
    let sum = 0;
    for (const [offset, count] of this.counts) if (offset > reader.dropped + index) sum += count;
    return sum;
  }

  forgetPassed(): void {
    const first = reader.keptFrom >= 0 ? reader.keptFrom : currentOffset();
    for (const known of this.counts.keys()) {
      if (known > first) break;
      this.counts.delete(known);
    }
  }

  add(offset: number): void {
    this.forgetPassed();
    this.counts.set(offset, (this.counts.get(offset) ?? 0) + 1);
    this.total++;
  }
}

/** Forgets where the consumed hidden lines were. An earlier release may read next, and keeps no offsets. */
export function forgetPassedHiddenLines(): void {
  reader.hiddenLines?.forgetPassed();
}

/** Counts a line that a filter drops, and that would have been appended to the buffer. */
export function countHiddenLine(): void {
  (reader.hiddenLines ??= new DroppedLines()).add(reader.dropped + reader.end);
  reader.line++;
}
