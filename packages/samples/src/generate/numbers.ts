// How large the numbers and lengths of one input are.
import type { Choices } from "./choices.js";
import { InputTooLarge } from "./context.js";

export const DEFAULT_SIZE = 8;

export interface Sizing {
  /**
   * A `"probe"` is a first run that gives each number its own prime. If a later marker is then
   * reached 35 times, the numbers that were given 5 and 7 are the counts of its loops.
   */
  readonly size: number | "max" | "probe";
  /** The ids of the shapes that a probe has found to be counts. */
  readonly counts: readonly string[];
  /**
   * Under `"max"`, this many of the first lengths are kept minimal, since all at their maximum do
   * not fit.
   */
  readonly minimalLengthCount?: number;
  readonly maxTextLength: number;
}

/** The value that a probe gave to a shape. */
export type ProbedValue = readonly [shapeId: string, value: number];

const PRIMES = [5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

/** The shapes whose probed primes divide an observed count, or differ from it by one. */
export function probedFactorsOf(amount: number, probed: readonly ProbedValue[]): string[] {
  const shapeIds: string[] = [];
  for (const [shapeId, value] of probed) {
    if (value < 2 || amount % value !== 0) continue;
    shapeIds.push(shapeId);
    while (amount % value === 0) amount /= value;
  }
  const near =
    probed.find(([, value]) => value - 1 === amount) ??
    probed.find(([, value]) => value + 1 === amount);
  return amount > 2 && near ? [...shapeIds, near[0]] : shapeIds;
}

/**
 * The chances of an end of a range, of a small number and of a repeated value. Each input takes one
 * row, since any single mixture misses some bugs.
 */
const DISTRIBUTIONS = [
  [0.25, 0.3, 0],
  [0.25, 0.3, 0.5],
  [0.1, 0.9, 0],
  [0.7, 0, 0],
  [0.1, 0, 0.1],
] as const;

function clamped(value: bigint, min: bigint, max: bigint): bigint {
  return value < min ? min : value > max ? max : value;
}

export class Numbers {
  readonly size: number;
  readonly probed: ProbedValue[] = [];
  /** The ids of the shapes that are lengths, in the order of their first use. */
  readonly lengthIds: string[] = [];
  private readonly countIds: Set<string>;
  readonly distribution: readonly [end: number, small: number, repeat: number];
  /** The number of characters generated so far. */
  textLength = 0;
  lastLength = 0;

  constructor(
    readonly choices: Choices,
    private readonly sizing: Sizing,
    private readonly onProgress: () => void,
  ) {
    const { size, counts } = sizing;
    this.size = typeof size === "number" ? size : size === "max" ? DEFAULT_SIZE : 2;
    this.countIds = new Set(counts);
    this.distribution =
      DISTRIBUTIONS[size === "max" ? 0 : Math.floor(choices.random() * DISTRIBUTIONS.length)] ??
      DISTRIBUTIONS[0];
  }

  markAsCount(shapeId: string): void {
    this.countIds.add(shapeId);
  }

  /** Refuses to go on if so many more characters would be too many. */
  assertFits(length: number): void {
    const { maxTextLength } = this.sizing;
    if (this.textLength + length > maxTextLength) {
      throw new InputTooLarge(`the input must be under ${maxTextLength / 2 ** 20} MiB`);
    }
  }

  /**
   * After the first of `repeats` items, fails early if all cannot fit. Under `"max"` they are all
   * alike, and otherwise the first may be far the largest.
   */
  assertRepeatsFit(repeats: number, lengthBefore: number): void {
    const safetyFactor = this.sizing.size === "max" ? 0.8 : 0.01;
    this.assertFits(safetyFactor * (repeats - 1) * (this.textLength - lengthBefore));
  }

  addText(length: number): void {
    if ((this.textLength + length) >> 17 > this.textLength >> 17) this.onProgress();
    this.textLength += length;
    this.assertFits(0);
  }

  /** An integer for a scalar. `max` is `undefined` where the type gives no bound. */
  field(shapeId: string, min: bigint, max: bigint | undefined, isInArray: boolean): bigint {
    if (this.sizing.size === "probe" && !isInArray) {
      const known = this.probed.find(([each]) => each === shapeId);
      const preferred = BigInt(known?.[1] ?? PRIMES[this.probed.length % PRIMES.length] ?? 0);
      const value = clamped(preferred, min, max ?? preferred);
      if (!known) this.probed.push([shapeId, Number(value)]);
      return value;
    }
    return this.countIds.has(shapeId)
      ? this.length(shapeId, min, max)
      : this.integer(min, max ?? BigInt(this.size));
  }

  length(shapeId: string, lowerBound = 1n, upperBound?: bigint): bigint {
    const { choices, sizing } = this;
    const min = upperBound === undefined ? lowerBound : clamped(0n, lowerBound, upperBound);
    const size = BigInt(this.size);
    const max =
      sizing.size === "max" && upperBound !== undefined
        ? upperBound
        : clamped(size, min, upperBound ?? min + size);
    if (!this.lengthIds.includes(shapeId)) this.lengthIds.push(shapeId);
    choices.lengthIndexes.push(choices.sequence.length);
    const range = max - min;
    const sample = (): bigint => {
      if (sizing.size === "max") {
        return this.lengthIds.indexOf(shapeId) < (sizing.minimalLengthCount ?? 0)
          ? min === 0n
            ? 1n
            : 0n
          : range;
      }
      return choices.random() < 0.25 ? range : choices.uniform(range);
    };
    const length = min + choices.upTo(range, sample);
    this.lastLength = Number(length);
    return length;
  }

  /**
   * Records up to two choices, so that each shrinks alone: the sign, if the range has both, and the
   * distance from the value nearest to 0.
   */
  integer(min: bigint, max: bigint, smallLimit = this.size): bigint {
    const { choices } = this;
    const simplest = clamped(0n, min, max);
    const isBelow = max === simplest || (min < simplest && choices.below(2) === 1);
    const range = isBelow ? simplest - min : max - simplest;
    const distance = choices.upTo(range, () => {
      const [end, small] = this.distribution;
      const [chance, window] = [choices.random(), BigInt(smallLimit - 1)];
      if (chance < end) return chance < end / 2 ? 0n : range;
      return choices.uniform(
        chance < end + small && window < range ? window + (simplest === 0n ? 1n : 0n) : range,
      );
    });
    return isBelow ? simplest - distance : simplest + distance;
  }
}
