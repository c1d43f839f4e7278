// Interns values: equal values get the same small integer, by which `Distinct` and `Tree` index
// what they have seen.
import { fail } from "../../reader/fail.js";
import { checkHashTableGrowth } from "../../values/growth.js";
import { isIndexBelow, ValueKeys } from "./value-keys.js";

const MAX_HASHED = 2 ** 24;
const MAX_DIRECT = 2 ** 24;

/**
 * Only the first `ValueIds` starts with this `directLimit`: most programs check one list, and a
 * long one.
 */
let unclaimedDirectLimit = 2 ** 21;

/**
 * An integer below `directLimit` needs no hashing: its id is twice its value. Any other value gets
 * the next odd id. The limit grows only with the number of items, so that two large values do not
 * make a large array.
 */
export class ValueIds {
  private slots = new Int32Array(16);
  private directLimit: number;
  private count = 0;
  /** The integers that were hashed, and that a higher `directLimit` would make direct. */
  private hashedIntegers: number[] = [];
  private readonly keys = new ValueKeys();
  private readonly scalars = new Map<unknown, number>();
  private readonly others = new Map<unknown, number>();

  /**
   * Each hashed value allows `directPerItem` more direct integers. `onMove` is called when a hashed
   * integer becomes direct, and so changes its id.
   */
  constructor(
    private readonly directPerItem: number,
    private readonly onMove: (from: number, to: number) => void,
  ) {
    this.directLimit = Math.max(unclaimedDirectLimit, directPerItem / 2);
    unclaimedDirectLimit = 0;
  }

  idOf(value: unknown): number {
    return isIndexBelow(this.directLimit, value) ? 2 * value : this.lookUp(value);
  }

  /** An array for the caller's data about the ids, grown to include `index`. New slots are 0. */
  slotsThrough(index: number): Int32Array {
    if (index >= this.slots.length) {
      const slots = new Int32Array(2 * index);
      slots.set(this.slots);
      this.slots = slots;
    }
    return this.slots;
  }

  private lookUp(value: unknown): number {
    const isScalar = typeof value === "number" || typeof value === "string";
    const table = isScalar ? this.scalars : this.others;
    const key = isScalar ? this.keys.ofScalar(value) : this.keys.ofOther(value);
    let id = table.get(key);
    if (id !== undefined) return id;

    if (isIndexBelow(MAX_DIRECT, value)) {
      if (this.count * this.directPerItem >= 2 * this.directLimit) this.raiseDirectLimit();
      if (value < this.directLimit) return 2 * value;
      this.hashedIntegers.push(value);
    }
    if (this.count === MAX_HASHED) {
      fail({ kind: "limit", expected: `at most ${MAX_HASHED} distinct items`, found: "more" });
    }
    checkHashTableGrowth(table.size);
    table.set(key, (id = 2 * this.count++ + 1));
    return id;
  }

  private raiseDirectLimit(): void {
    this.directLimit = Math.min(this.count * this.directPerItem, MAX_DIRECT);
    this.hashedIntegers = this.hashedIntegers.filter((value) => {
      if (value < this.directLimit) this.onMove(this.lookUp(value), 2 * value);
      return value >= this.directLimit;
    });
  }
}
