// The lines that the comment gate drops, by their places, so that an error before them has the right number.
import type { HiddenLines } from "./layout.js";
import { currentOffset } from "./position.js";
import { reader } from "./state.js";

class DroppedLines implements HiddenLines {
  total = 0;
  /** How many were dropped at each offset of the input that an error may yet be before. */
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

/** Counts a line that is kept out of the buffer, and would have come at its end. */
export function countHiddenLine(): void {
  (reader.hiddenLines ??= new DroppedLines()).add(reader.dropped + reader.end);
  reader.line++;
}
