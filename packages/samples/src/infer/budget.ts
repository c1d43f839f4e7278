/**
 * Bounds the work of one search. Work is counted in lines and characters, and not in time, so that
 * the same samples give the same type on every machine.
 */
export class WorkBudget {
  constructor(private remaining: number) {}

  get hasRemaining(): boolean {
    return this.remaining > 0;
  }

  /** Returns whether any of the budget remains. */
  spend(work: number): boolean {
    this.remaining -= work;
    return this.hasRemaining;
  }
}
