// Every random decision of an input is a whole number, of which 0 is the simplest. The same numbers give
// the same input, and smaller ones a simpler input that is still valid: so shrinking works on them alone.

/** The indexes of a run of choices: the first, and the one after the last. */
export type Span = readonly [start: number, end: number];

export interface Trace {
  readonly made: readonly bigint[];
  /** The indexes of those that are lengths. */
  readonly lengths: readonly number[];
  /** The choices of each item of each list. */
  readonly lists: readonly (readonly Span[])[];
}

/** A counter, scrambled by multiplying and shifting. It is ours so that a seed keeps its input. */
function randomFrom(seed: number): () => number {
  const scrambled = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  };
  let state = scrambled(scrambled(seed / 2 ** 32 + 1) ^ seed);
  return () => scrambled((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}

export class Choices implements Trace {
  readonly made: bigint[] = [];
  readonly lengths: number[] = [];
  readonly lists: Span[][] = [];
  readonly random: () => number;
  private readonly earlier = new Map<number, Span[]>();
  private script: bigint[] = [];

  /** With `given`, those are made again, and then zeros. */
  constructor(
    seed: number,
    readonly given: readonly bigint[] | undefined,
    private readonly isTraced: boolean,
  ) {
    this.random = randomFrom(seed);
  }

  /** From 0 to `most`. `sample` gives a fresh one. */
  upTo(most: bigint, sample = (): bigint => this.uniform(most)): bigint {
    const choice = this.given
      ? (this.given[this.made.length] ?? 0n)
      : (this.script.shift() ?? sample());
    const within = choice > most ? most : choice < 0n ? 0n : choice;
    if (this.isTraced) this.made.push(within);
    return within;
  }

  below(count: number, sample?: () => number): number {
    return Number(this.upTo(BigInt(count - 1), sample && (() => BigInt(sample()))));
  }

  among<T>(options: readonly T[]): T {
    return options[options.length > 1 ? this.below(options.length) : 0] as T;
  }

  uniform(most: bigint): bigint {
    if (most < 2n ** 24n) return BigInt(Math.floor(this.random() * (Number(most) + 1)));
    let wide = 0n;
    for (let left = most << 24n; left > 0n; left >>= 32n) {
      wide = (wide << 32n) + BigInt(this.random() * 2 ** 32);
    }
    return wide % (most + 1n);
  }

  /** With some chance, `make` gets the choices that it once got at this site: many faults need equal values. */
  repeating<T>(site: number, chance: number, make: () => T): T {
    if (!this.isTraced || this.given) return make();
    const [spans, start] = [this.earlier.get(site) ?? [], this.made.length];
    const span =
      this.random() < chance ? spans[Math.floor(this.random() * spans.length)] : undefined;
    this.script = span ? this.made.slice(...span) : [];
    const made = make();
    this.script = [];
    if (spans.push([start, this.made.length]) === 1) this.earlier.set(site, spans);
    return made;
  }

  /** Makes `count` items, and notes which choices each took. */
  items<T>(count: number, make: (index: number) => T): T[] {
    if (!this.isTraced) return Array.from({ length: count }, (_, index) => make(index));
    const spans: Span[] = [];
    this.lists.push(spans);
    return Array.from({ length: count }, (_, index) => {
      const start = this.made.length;
      const item = make(index);
      spans.push([start, this.made.length]);
      return item;
    });
  }

  /** Makes one again until it is `accepted`, and forgets the choices of those that were not. */
  until<T>(make: () => T, accepted: (made: T) => boolean): T | undefined {
    const [made, lengths, lists] = [this.made.length, this.lengths.length, this.lists.length];
    for (let tries = this.given ? 1 : 200; tries > 0; tries--) {
      const each = make();
      if (accepted(each)) return each;
      [this.made.length, this.lengths.length, this.lists.length] = [made, lengths, lists];
    }
    return undefined;
  }
}
