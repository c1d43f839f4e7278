import { MAX_DISCARDING_MS, noInputError } from "../../shared/sandbox/marker-inputs.js";
import type { Outcome } from "../../shared/sandbox/messages.js";
import type { Progress } from "./progress.js";

const MAX_DISCARDS_IN_A_ROW = 2000;

/** Counts the inputs that are discarded, and ends the command if no valid one comes. */
export class DiscardCounter {
  private streak = 0;
  private streakStartTime = performance.now();

  constructor(private readonly progress: Progress) {}

  add(cause: Pick<Outcome, "kind" | "reason">): void {
    if (cause.kind === "assumption failed") this.progress.failedAssumptions++;
    const elapsed = performance.now() - this.streakStartTime;
    if (++this.streak === MAX_DISCARDS_IN_A_ROW || elapsed > MAX_DISCARDING_MS) {
      throw noInputError(this.streak, cause);
    }
  }

  endStreak(): void {
    this.streak = 0;
    this.streakStartTime = performance.now();
  }
}
