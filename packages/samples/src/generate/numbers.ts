// How large the numbers and lengths of one input are.
import type { Choices } from "./choices.js";
import { TooLarge } from "./scope.js";

export const DEFAULT_SIZE = 8;

export interface Sizing {
  /** A `"probe"` gives each number its own prime, to show which are the counts of later markers. */
  readonly size: number | "max" | "probe";
  /** The numbers that are known to be such counts, by their sites. */
  readonly counts: readonly string[];
  /** Under `"max"`, so many of the first lengths are at their least, since not all can be at their most. */
  readonly sacrificed?: number;
  /** In characters. */
  readonly mostText: number;
}

/** A place in a marker's type, with a number that it was given. */
export type Drawn = readonly [site: string, value: number];

const PRIMES = [5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

/** The primes of a probe that an amount is made of, one of which may be off by one. */
export function factorsOf(amount: number, probed: readonly Drawn[]): string[] {
  const sites: string[] = [];
  for (const [site, value] of probed) {
    if (value < 2 || amount % value !== 0) continue;
    sites.push(site);
    while (amount % value === 0) amount /= value;
  }
  const near =
    probed.find(([, value]) => value - 1 === amount) ??
    probed.find(([, value]) => value + 1 === amount);
  return amount > 2 && near ? [...sites, near[0]] : sites;
}

/** The chances of an end of a range, of a small number and of a repeat. Faults hide from any one mixture. */
const MOODS = [
  [0.25, 0.3, 0],
  [0.25, 0.3, 0.5],
  [0.1, 0.9, 0],
  [0.7, 0, 0],
  [0.1, 0, 0.1],
] as const;

function clamped(value: bigint, least: bigint, most: bigint): bigint {
  return value < least ? least : value > most ? most : value;
}

export class Numbers {
  readonly size: number;
  readonly probed: Drawn[] = [];
  /** The sites of the lengths, as they first came. */
  readonly lengths: string[] = [];
  private readonly counts: Set<string>;
  readonly mood: readonly [end: number, small: number, repeat: number];
  /** The characters so far. */
  spent = 0;
  lastLength = 0;

  constructor(
    readonly choices: Choices,
    private readonly sizing: Sizing,
    private readonly onProgress: () => void,
  ) {
    const { size, counts } = sizing;
    this.size = typeof size === "number" ? size : size === "max" ? DEFAULT_SIZE : 2;
    this.counts = new Set(counts);
    this.mood = MOODS[size === "max" ? 0 : Math.floor(choices.random() * MOODS.length)] ?? MOODS[0];
  }

  addLength(site: string): void {
    this.counts.add(site);
  }

  /** Refuses to go on if so many more characters would be too many. */
  expect(length: number): void {
    const { mostText } = this.sizing;
    if (this.spent + length > mostText) {
      throw new TooLarge(`the input must be under ${mostText / 2 ** 20} MiB`);
    }
  }

  /** The first of so many rounds shows early that all cannot fit. Under `"max"`, they are all alike. */
  expectRounds(rounds: number, spentBefore: number): void {
    const doubt = this.sizing.size === "max" ? 0.8 : 0.01;
    this.expect(doubt * (rounds - 1) * (this.spent - spentBefore));
  }

  spend(length: number): void {
    if ((this.spent + length) >> 17 > this.spent >> 17) this.onProgress();
    this.spent += length;
    this.expect(0);
  }

  /** For a field of the type. With no `most`, the type gives no bound. */
  field(site: string, least: bigint, most: bigint | undefined, isInArray: boolean): bigint {
    if (this.sizing.size === "probe" && !isInArray) {
      const known = this.probed.find(([each]) => each === site);
      const wish = BigInt(known?.[1] ?? PRIMES[this.probed.length % PRIMES.length] ?? 0);
      const value = clamped(wish, least, most ?? wish);
      if (!known) this.probed.push([site, Number(value)]);
      return value;
    }
    return this.counts.has(site)
      ? this.length(site, least, most)
      : this.integer(least, most ?? BigInt(this.size));
  }

  length(site: string, first = 1n, last?: bigint): bigint {
    const { choices, sizing } = this;
    const least = last === undefined ? first : clamped(0n, first, last);
    const size = BigInt(this.size);
    const most =
      sizing.size === "max" && last !== undefined
        ? last
        : clamped(size, least, last ?? least + size);
    if (!this.lengths.includes(site)) this.lengths.push(site);
    choices.lengths.push(choices.made.length);
    const range = most - least;
    const sample = (): bigint => {
      if (sizing.size === "max") {
        return this.lengths.indexOf(site) < (sizing.sacrificed ?? 0)
          ? least === 0n
            ? 1n
            : 0n
          : range;
      }
      return choices.random() < 0.25 ? range : choices.uniform(range);
    };
    const length = least + choices.upTo(range, sample);
    this.lastLength = Number(length);
    return length;
  }

  /** Its choices are its sign, if it may have either, and its distance from the number nearest to 0. */
  integer(least: bigint, most: bigint, near = this.size): bigint {
    const { choices } = this;
    const simplest = clamped(0n, least, most);
    const isBelow = most === simplest || (least < simplest && choices.below(2) === 1);
    const range = isBelow ? simplest - least : most - simplest;
    const distance = choices.upTo(range, () => {
      const [end, small] = this.mood;
      const [chance, window] = [choices.random(), BigInt(near - 1)];
      if (chance < end) return chance < end / 2 ? 0n : range;
      return choices.uniform(
        chance < end + small && window < range ? window + (simplest === 0n ? 1n : 0n) : range,
      );
    });
    return isBelow ? simplest - distance : simplest + distance;
  }
}
