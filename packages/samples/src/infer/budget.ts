/**
 * Bounds the work of one search. Work is counted in lines and characters, and not in time, so that
 * the same samples give the same type on every machine.
 */
export class WorkBudget {
  constructor(
    private remaining: number,
    private readonly parent?: WorkBudget,
  ) {}

  get hasRemaining(): boolean {
    return this.remaining > 0 && (this.parent?.hasRemaining ?? true);
  }

  /** Returns a budget of a fraction of what remains. What is spent of it is spent of this one too. */
  share(fraction: number): WorkBudget {
    return new WorkBudget(this.remaining * fraction, this);
  }

  /** Returns whether any of the budget remains. */
  spend(work: number): boolean {
    this.remaining -= work;
    this.parent?.spend(work);
    return this.hasRemaining;
  }
}
