// Numbers for values, the same for equal ones, by which `Distinct` and `Tree` know what they have seen.
import { fail } from "../reader/fail.js";

/** Below this, an integer is its own number. */
const SMALL = 2 ** 22;
const HALF = 2 ** 26;
const MOST_KEYS = 2 ** 24;

function isBelow(bound: number, value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value && value < bound;
}

/** Each string is marked, so that none is taken for a bigint. */
function plain(_: string, value: unknown): unknown {
  if (typeof value === "bigint" || typeof value === "string") return `${typeof value} ${value}`;
  if (value instanceof Set || value instanceof Map) {
    return [...value].map((each) => JSON.stringify(each, plain)).sort();
  }
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  return isRecord
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

export class Keys {
  private slots = new Int32Array(16);
  private readonly scalars = new Map<unknown, number>();
  private readonly compounds = new Map<unknown, number>();

  /** Small integers have the even numbers, and all else the odd ones. */
  of(value: unknown): number {
    return isBelow(SMALL, value) ? 2 * value : this.ofOther(value);
  }

  /** What the caller keeps for the keys, with room at `index`. It starts as zeros. */
  slotsTo(index: number): Int32Array {
    if (index >= this.slots.length) {
      const slots = new Int32Array(2 * index);
      slots.set(this.slots);
      this.slots = slots;
    }
    return this.slots;
  }

  private ofOther(value: unknown): number {
    const isPair =
      Array.isArray(value) &&
      value.length === 2 &&
      isBelow(HALF, value[0]) &&
      isBelow(HALF, value[1]);
    const [known, name] =
      typeof value !== "object"
        ? [this.scalars, value]
        : [
            this.compounds,
            isPair
              ? (value[0] as number) * HALF + (value[1] as number)
              : JSON.stringify(value, plain),
          ];
    let key = known.get(name);
    if (key === undefined) {
      const count = this.scalars.size + this.compounds.size;
      if (count === MOST_KEYS) {
        fail({ kind: "limit", expected: `at most ${MOST_KEYS} distinct items`, found: "more" });
      }
      known.set(name, (key = 2 * count + 1));
    }
    return key;
  }
}
