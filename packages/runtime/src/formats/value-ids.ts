// An index for each value, the same for equal ones, by which `Distinct` and `Tree` keep what they have seen.
import { fail } from "../reader/fail.js";
import { watchTable } from "../values/growth.js";
import { isBelow, ValueKeys } from "./value-keys.js";

const MOST_LOOKED_UP = 2 ** 24;
const MOST_DIRECT = 2 ** 24;

/** Most programs have one such array, and that is long. It starts with this range, and so need not grow into it. */
let headStart = 2 ** 21;

/**
 * An integer below `direct` needs no look-up: its id is twice its value. All else is given the next odd id.
 * `direct` grows only with the number of items, so that two large values do not make a large table.
 */
export class ValueIds {
  private slots = new Int32Array(16);
  private direct: number;
  private count = 0;
  /** The integers that were looked up, and may yet fall below `direct`. */
  private waiting: number[] = [];
  private readonly keys = new ValueKeys();
  private readonly scalars = new Map<unknown, number>();
  private readonly others = new Map<unknown, number>();

  /**
   * `spread` is how many direct integers each look-up pays for. `onMove` learns of a value whose id
   * changes, since it has become direct.
   */
  constructor(
    private readonly spread: number,
    private readonly onMove: (from: number, to: number) => void,
  ) {
    this.direct = Math.max(headStart, spread / 2);
    headStart = 0;
  }

  of(value: unknown): number {
    return isBelow(this.direct, value) ? 2 * value : this.lookUp(value);
  }

  /** What the caller keeps for the ids, with room at `index`. It starts as zeros. */
  slotsTo(index: number): Int32Array {
    if (index >= this.slots.length) {
      const slots = new Int32Array(2 * index);
      slots.set(this.slots);
      this.slots = slots;
    }
    return this.slots;
  }

  private lookUp(value: unknown): number {
    const isScalar = typeof value === "number" || typeof value === "string";
    const known = isScalar ? this.scalars : this.others;
    const key = isScalar ? this.keys.ofScalar(value) : this.keys.ofOther(value);
    let id = known.get(key);
    if (id !== undefined) return id;

    if (isBelow(MOST_DIRECT, value)) {
      if (this.count * this.spread >= 2 * this.direct) this.widen();
      if (value < this.direct) return 2 * value;
      this.waiting.push(value);
    }
    if (this.count === MOST_LOOKED_UP) {
      fail({ kind: "limit", expected: `at most ${MOST_LOOKED_UP} distinct items`, found: "more" });
    }
    watchTable(known.size);
    known.set(key, (id = 2 * this.count++ + 1));
    return id;
  }

  private widen(): void {
    this.direct = Math.min(this.count * this.spread, MOST_DIRECT);
    this.waiting = this.waiting.filter((value) => {
      if (value < this.direct) this.onMove(this.lookUp(value), 2 * value);
      return value >= this.direct;
    });
  }
}
