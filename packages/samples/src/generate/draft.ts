// One input, made a marker at a time as the program reaches them.
import { subshapesOf, type MarkerUse } from "#transformer/without-compiler";
import { Choices, type Span, type Trace } from "./choices.js";
import { linesFor } from "./marker-lines.js";
import { probedFactorsOf, Numbers, type Sizing } from "./numbers.js";
import { InputTooLarge, type GenerateContext } from "./context.js";

export interface Recipe extends Sizing {
  readonly seed: number;
  /** The marker at which the program expects the end of input. */
  readonly eofMarker?: number | undefined;
  /** The input will not be shrunk, so its choices are not kept. */
  readonly isTextOnly?: boolean;
  /** The choices to make again, in the place of random ones. */
  readonly replayed?: readonly bigint[] | undefined;
}

export interface DraftResult {
  readonly text: string;
  readonly trace: Trace;
  /** After a probe: the marker at which the program was given the end of input. */
  readonly eofMarker: number | undefined;
  /** How many of the input's shapes are lengths. */
  readonly lengths: number;
  /** After a probe: the ids of the shapes whose numbers count something later. */
  readonly counts: readonly string[];
}

const ENDLESS_LOOP_VISITS = 2000;

/** Why no text can be made for a marker, if none can. */
export function whyCannotGenerate({ shape }: MarkerUse): string | undefined {
  const [name] = subshapesOf(shape).flatMap((child) => (child.kind === "custom" ? child.name : []));
  return (
    name &&
    `only its own parse knows what text the class ${name} takes. Read a type that says so, and convert it`
  );
}

/** The times that a program has reached one marker, which is mostly in a loop. */
interface MarkerVisits {
  /** The index of the first choice of each visit. */
  readonly starts: number[];
  /** The last length before the first visit, which likely counts the loop. */
  readonly expectedCount: number;
  readonly textLengthBefore: number;
}

export class Draft {
  private readonly choices: Choices;
  private readonly numbers: Numbers;
  private readonly texts: string[] = [];
  private readonly visits = new Map<number, MarkerVisits>();
  private eofMarker: number | undefined;
  private readonly observedCounts = new Set<number>();

  /** `onProgress` is called now and then while a long text is being made. */
  constructor(
    private readonly recipe: Recipe,
    onProgress = (): void => undefined,
  ) {
    this.choices = new Choices(recipe.seed, recipe.replayed, !recipe.isTextOnly);
    this.numbers = new Numbers(this.choices, recipe, onProgress);
  }

  /** For a program that asks, with `isEof` or `$tryInput`. */
  hasMore(): boolean {
    const { choices, numbers } = this;
    return (
      this.eofMarker === undefined &&
      choices.below(2, () =>
        Number(this.texts.length === 0 || choices.random() * (numbers.size + 1) > 1),
      ) === 1
    );
  }

  /**
   * Whether to end the input at this marker, for a program that reads until that fails. A probe
   * does so in a loop that seems endless.
   */
  mayEndAt(marker: number): boolean {
    if (this.recipe.size !== "probe") return this.recipe.eofMarker === marker;
    const loops = [...this.visits].map(([id, { starts }]) => [id, starts] as const);
    if (loops.some(([, { length }]) => length > ENDLESS_LOOP_VISITS)) {
      this.eofMarker = loops.find(([, { length }]) => length > ENDLESS_LOOP_VISITS / 20)?.[0];
    }
    return this.eofMarker === marker;
  }

  /** The text for one call of a marker: whole lines, or nothing. */
  textFor(marker: number, use: MarkerUse, counts: readonly unknown[]): string {
    const { numbers } = this;
    const visits = this.visits.get(marker) ?? {
      starts: [],
      expectedCount: numbers.lastLength,
      textLengthBefore: numbers.textLength,
    };
    this.visits.set(marker, visits);
    if (visits.starts.length === 1) {
      numbers.assertRepeatsFit(visits.expectedCount, visits.textLengthBefore);
    }
    const { size, maxTextLength } = this.recipe;
    const maxVisits = Math.min(
      typeof size === "number" ? 20_000 + 10 * size ** 2 : Infinity,
      maxTextLength / 8,
    );
    if (visits.starts.push(this.choices.sequence.length) > maxVisits) {
      throw new InputTooLarge(
        "it is reached without end. Let its type name what ends the loop, as Until does",
      );
    }
    for (const count of counts) {
      if (typeof count === "number" && count > 0) this.observedCounts.add(count);
    }
    const context: GenerateContext = {
      numbers,
      markerId: marker,
      counts,
      path: "",
      memberValues: new Map(),
      index: undefined,
      inLine: true,
      isDelimited: false,
      inBlock: false,
      separator: " ",
      stopCharacters: "",
      wouldBeMisread: undefined,
      maxWidth: Infinity,
      presetScalars: undefined,
    };
    const text = linesFor(use, context)
      .map((line) => `${line}\n`)
      .join("");
    this.texts.push(text);
    return text;
  }

  get result(): DraftResult {
    const { sequence: made, lengthIndexes: lengths, lists } = this.choices;
    const loops = [...this.visits.values()].map(({ starts }) => starts);
    const iterations = loops.map((starts) =>
      starts.map((start, i): Span => [start, starts[i + 1] ?? made.length]),
    );
    const amounts = [...this.observedCounts, ...loops.map(({ length }) => length)];
    return {
      text: this.texts.join(""),
      trace: { sequence: made, lengthIndexes: lengths, lists: [...iterations, ...lists] },
      eofMarker: this.eofMarker,
      lengths: this.numbers.lengthIds.length,
      counts: [
        ...new Set(amounts.flatMap((amount) => probedFactorsOf(amount, this.numbers.probed))),
      ],
    };
  }
}
