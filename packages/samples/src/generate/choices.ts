// The choice sequence, as in Hypothesis. Every random decision of an input is a whole number, of
// which 0 is the simplest. The same numbers give the same input, and smaller ones a simpler input
// that is still valid, so shrinking works on the numbers alone.

import { seededRandom } from "../seeded-random.js";

/** The indexes of a run of choices: the first, and the one after the last. */
export type Span = readonly [start: number, end: number];

export interface Trace {
  readonly sequence: readonly bigint[];
  /** The indexes of the choices that are lengths. */
  readonly lengthIndexes: readonly number[];
  /** The choices of each item of each list. */
  readonly lists: readonly (readonly Span[])[];
}

export class Choices implements Trace {
  readonly sequence: bigint[] = [];
  readonly lengthIndexes: number[] = [];
  readonly lists: Span[][] = [];
  readonly random: () => number;
  private readonly spansByShape = new Map<number, Span[]>();
  private pending: bigint[] = [];

  /** With `replayed`, those choices are made in order, and then zeros, in place of random ones. */
  constructor(
    seed: number,
    readonly replayed: readonly bigint[] | undefined,
    private readonly isTraced: boolean,
  ) {
    this.random = seededRandom(seed);
  }

  /** Makes a choice from 0 to `max`. `sample` draws it, unless it is replayed. */
  upTo(max: bigint, sample = (): bigint => this.uniform(max)): bigint {
    const choice = this.replayed
      ? (this.replayed[this.sequence.length] ?? 0n)
      : (this.pending.shift() ?? sample());
    const within = choice > max ? max : choice < 0n ? 0n : choice;
    if (this.isTraced) this.sequence.push(within);
    return within;
  }

  below(count: number, sample?: () => number): number {
    return Number(this.upTo(BigInt(count - 1), sample && (() => BigInt(sample()))));
  }

  pick<T>(options: readonly T[]): T {
    return options[options.length > 1 ? this.below(options.length) : 0] as T;
  }

  uniform(max: bigint): bigint {
    if (max < 2n ** 24n) return BigInt(Math.floor(this.random() * (Number(max) + 1)));
    let wide = 0n;
    for (let left = max << 24n; left > 0n; left >>= 32n) {
      wide = (wide << 32n) + BigInt(this.random() * 2 ** 32);
    }
    return wide % (max + 1n);
  }

  /**
   * With some chance, `make` gets the choices that it got before for this shape: many bugs need
   * equal values.
   */
  maybeRepeat<T>(shapeId: number, chance: number, make: () => T): T {
    if (!this.isTraced || this.replayed) return make();
    const [spans, start] = [this.spansByShape.get(shapeId) ?? [], this.sequence.length];
    const span =
      this.random() < chance ? spans[Math.floor(this.random() * spans.length)] : undefined;
    this.pending = span ? this.sequence.slice(...span) : [];
    const made = make();
    this.pending = [];
    if (spans.push([start, this.sequence.length]) === 1) this.spansByShape.set(shapeId, spans);
    return made;
  }

  /** Makes `count` items, and notes which choices each took. */
  items<T>(count: number, make: (index: number) => T): T[] {
    if (!this.isTraced) return Array.from({ length: count }, (_, index) => make(index));
    const spans: Span[] = [];
    this.lists.push(spans);
    return Array.from({ length: count }, (_, index) => {
      const start = this.sequence.length;
      const item = make(index);
      spans.push([start, this.sequence.length]);
      return item;
    });
  }

  /** Calls `make` until its result is `accepted`, and forgets the choices of the rejected ones. */
  retryUntil<T>(make: () => T, accepted: (made: T) => boolean): T | undefined {
    const [made, lengths, lists] = [
      this.sequence.length,
      this.lengthIndexes.length,
      this.lists.length,
    ];
    for (let tries = this.replayed ? 1 : 200; tries > 0; tries--) {
      const each = make();
      if (accepted(each)) return each;
      [this.sequence.length, this.lengthIndexes.length, this.lists.length] = [made, lengths, lists];
    }
    return undefined;
  }
}
