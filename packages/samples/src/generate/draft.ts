// One input, made a marker at a time as the program reaches them.
import { subshapesOf, type MarkerUse } from "#transformer/without-compiler";
import { Choices, type Span, type Trace } from "./choices.js";
import { linesFor } from "./marker-lines.js";
import { factorsOf, Numbers, type Sizing } from "./numbers.js";
import { TooLarge, type Scope } from "./scope.js";

export interface Recipe extends Sizing {
  readonly seed: number;
  /** The marker at which the program takes the end of input well. */
  readonly ends?: number | undefined;
  /** It will not be shrunk, so its choices are not kept. */
  readonly isTextOnly?: boolean;
  /** The choices to make again, in the place of random ones. */
  readonly given?: readonly bigint[] | undefined;
}

export interface Drafted {
  readonly text: string;
  readonly trace: Trace;
  /** After a probe: the marker at which it was given the end of input. */
  readonly ends: number | undefined;
  /** How many lengths it has. */
  readonly lengths: number;
  /** After a probe: the sites of the numbers that count something later. */
  readonly counts: readonly string[];
}

const ENDLESS = 2000;

/** Why no text can be made for a marker, if none can. */
export function obstacleTo({ shape }: MarkerUse): string | undefined {
  const [name] = subshapesOf(shape).flatMap((part) => (part.kind === "custom" ? part.name : []));
  return (
    name &&
    `only its own parse knows what text the class ${name} takes. Read a type that says so, and convert it`
  );
}

export class Draft {
  private readonly choices: Choices;
  private readonly numbers: Numbers;
  private readonly texts: string[] = [];
  /** Where the choices stood each time that a marker was reached. */
  private readonly starts = new Map<number, number[]>();
  /** When it was first reached: the length that likely counts its loop, and the characters so far. */
  private readonly firsts = new Map<number, [rounds: number, spent: number]>();
  private ends: number | undefined;
  private readonly amounts = new Set<number>();

  /** `onProgress` is called now and then while a long text is being made. */
  constructor(
    private readonly recipe: Recipe,
    onProgress = (): void => undefined,
  ) {
    this.choices = new Choices(recipe.seed, recipe.given, !recipe.isTextOnly);
    this.numbers = new Numbers(this.choices, recipe, onProgress);
  }

  /** For a program that asks, with `isEof` or `$tryInput`. */
  hasMore(): boolean {
    const { choices, numbers } = this;
    return (
      this.ends === undefined &&
      choices.below(2, () =>
        Number(this.texts.length === 0 || choices.random() * (numbers.size + 1) > 1),
      ) === 1
    );
  }

  /** Whether the program may be reading at this marker until that fails. A probe tries it, in a loop that goes on and on. */
  mayEndAt(marker: number): boolean {
    if (this.recipe.size !== "probe") return this.recipe.ends === marker;
    const loops = [...this.starts];
    if (loops.some(([, { length }]) => length > ENDLESS)) {
      this.ends = loops.find(([, { length }]) => length > ENDLESS / 20)?.[0];
    }
    return this.ends === marker;
  }

  /** Whole lines, or nothing. */
  textFor(marker: number, use: MarkerUse, counts: readonly unknown[]): string {
    const { numbers } = this;
    const first = this.firsts.get(marker);
    if (!first) {
      this.starts.set(marker, []);
      this.firsts.set(marker, [numbers.lastLength, numbers.spent]);
    } else if (this.starts.get(marker)?.length === 1) numbers.expectRounds(...first);
    const { size, mostText } = this.recipe;
    const most = Math.min(
      typeof size === "number" ? 20_000 + 10 * size ** 2 : Infinity,
      mostText / 8,
    );
    if ((this.starts.get(marker)?.push(this.choices.made.length) ?? 0) > most) {
      throw new TooLarge(
        "it is reached without end. Let its type name what ends the loop, as Until does",
      );
    }
    for (const count of counts) if (typeof count === "number" && count > 0) this.amounts.add(count);
    const scope: Scope = {
      numbers,
      marker,
      counts,
      path: "",
      fields: new Map(),
      index: undefined,
      inLine: true,
      isDelimited: false,
      inBlock: false,
      separator: " ",
      stops: "",
      isMisread: undefined,
      width: Infinity,
      given: undefined,
    };
    const text = linesFor(use, scope)
      .map((line) => `${line}\n`)
      .join("");
    this.texts.push(text);
    return text;
  }

  get drafted(): Drafted {
    const { made, lengths, lists } = this.choices;
    const loops = [...this.starts.values()];
    const rounds = loops.map((starts) =>
      starts.map((start, i): Span => [start, starts[i + 1] ?? made.length]),
    );
    const amounts = [...this.amounts, ...loops.map(({ length }) => length)];
    return {
      text: this.texts.join(""),
      trace: { made, lengths, lists: [...rounds, ...lists] },
      ends: this.ends,
      lengths: this.numbers.lengths.length,
      counts: [...new Set(amounts.flatMap((amount) => factorsOf(amount, this.numbers.probed)))],
    };
  }
}
