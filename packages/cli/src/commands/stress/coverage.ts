// What a search has covered so far, for its progress and its summary.
import type { DraftResult, LengthSummary } from "#samples/generate";
import { lengthNameOf } from "../../shared/sandbox/describe-input.js";
import type { LocatedMarker } from "../../shared/sandbox/messages.js";

/** The largest value that each length has had, over some inputs. */
class LargestLengths {
  private readonly byShape = new Map<number, LengthSummary>();
  longest = 0;

  add(drafted: DraftResult | undefined): void {
    for (const length of drafted?.lengths ?? []) {
      if (length.largest >= (this.byShape.get(length.shapeId)?.largest ?? 0)) {
        this.byShape.set(length.shapeId, length);
      }
      this.longest = Math.max(this.longest, length.largest);
    }
  }

  describe(markers: readonly LocatedMarker[]): string {
    return [...this.byShape.values()]
      .map((length) => `${lengthNameOf(length, markers)} = ${length.largest}`)
      .join(", ");
  }
}

const DROP_PHRASES = {
  assume: "by assume",
  slowReference: "since the reference was too slow",
  failedReference: "since the reference failed on their length or their large values",
  time: "since the program was too slow to be compared",
  bounds: "since they did not meet their bounds, or were too long",
};

export type DropCause = keyof typeof DROP_PHRASES;

export class Coverage {
  /** The inputs that were tested in the first two stages, and not dropped. */
  cases = 0;
  readonly drops: Record<DropCause, number> = {
    assume: 0,
    slowReference: 0,
    failedReference: 0,
    time: 0,
    bounds: 0,
  };
  /** Why the reference failed on the first input that was dropped for that. */
  referenceError: string | undefined;
  readonly compared = new LargestLengths();
  /** The inputs of the last stage. */
  largestRuns = 0;
  readonly ranAlone = new LargestLengths();
  slowestMs = 0;
  /** What kind of input overflowed Node's own stack, though it passed with the raised one. */
  needsRaisedStack: string | undefined;
  /** Why the last stage ran nothing. */
  whyNoLargest: string | undefined;
  activity = "starting";

  addCase(drafted: DraftResult | undefined): void {
    this.cases++;
    this.compared.add(drafted);
  }

  describeCases(): string {
    const { cases, drops } = this;
    const all = Object.values(drops).reduce((sum, count) => sum + count, cases);
    const shares = (Object.keys(drops) as DropCause[])
      .filter((cause) => drops[cause] > 0)
      .map((cause, i) => {
        const share =
          drops[cause] < all / 100
            ? `${drops[cause]}`
            : `${Math.round((100 * drops[cause]) / all)}%`;
        return `${share}${i === 0 ? ` of the inputs ${share === "1" ? "was" : "were"} dropped` : ""} ${DROP_PHRASES[cause]}`;
      });
    return `${cases} ${cases === 1 ? "case" : "cases"}${shares.length > 0 ? `; ${shares.join(", and ")}` : ""}`;
  }
}
