/** The dearer half of a frontier that is twice this long is dropped, since no search would reach it. */
const KEPT_STATES = 3000;

/**
 * The states that a best-first search has yet to expand, as in Dijkstra's algorithm, with a beam: of
 * the states that have one key, only the cheapest few are given out.
 */
export class Frontier<State extends { readonly cost: number }> {
  /** Sorted by falling cost. */
  private readonly states: State[] = [];
  /** The least cost of a state that was dropped. */
  private cutoff = Infinity;
  private readonly takenByKey = new Map<string, number>();

  constructor(
    private readonly beamWidth: number,
    private readonly keyOf: (state: State) => string,
  ) {}

  add(state: State): void {
    const { states } = this;
    if (state.cost >= this.cutoff) return;
    let [low, high] = [0, states.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((states[middle]?.cost ?? 0) > state.cost) low = middle + 1;
      else high = middle;
    }
    states.splice(low, 0, state);
    if (states.length > 2 * KEPT_STATES) {
      this.cutoff = states.splice(0, KEPT_STATES).at(-1)?.cost ?? Infinity;
    }
  }

  takeCheapest(): State | undefined {
    for (let state; (state = this.states.pop());) {
      const key = this.keyOf(state);
      const taken = this.takenByKey.get(key) ?? 0;
      this.takenByKey.set(key, taken + 1);
      if (taken < this.beamWidth) return state;
    }
    return undefined;
  }
}
