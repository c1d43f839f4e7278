// A step with the type of what it took, and the cost of both.
import {
  blankCost,
  formulaCost,
  formulasOf,
  hasEdges,
  lengthCost,
  openingCost,
  STEP,
  widthCost,
} from "./costs.js";
import { asWords, typesOf, wordLengthOf } from "./line-types.js";
import { representatives, trim } from "./lines.js";
import { isFormula, type Step, type Takings } from "./steps.js";
import { sum, type Typed } from "./texts/typed.js";
import type { Typer } from "./texts/typer.js";
import { scalar } from "./texts/words.js";

export interface Part {
  readonly step: Step;
  /** Of a line, or of an item if the step gives their number. */
  readonly type: Typed;
  readonly cost: number;
  readonly body?: readonly Part[];
  /** The field that is the length of each word. */
  readonly wordLength?: number | undefined;
  /** Its rows start with two vertices, up to the first field in scope. */
  readonly areEdges?: boolean;
}

/** Each good way to type what the step took. `first` is the first field of the innermost scope. */
export function partsFor(
  step: Step,
  all: Takings,
  earlier: readonly Part[],
  first: number,
  typer: Typer,
): Part[] {
  const takings = all.get(step) ?? [];
  if (step.kind === "cases") {
    const body: Part[] = [];
    for (const each of step.body) {
      const [part] = partsFor(
        each,
        all,
        [...earlier, ...body],
        takings[0]?.values.length ?? 0,
        typer,
      );
      if (!part) return [];
      body.push(part);
    }
    const own = takings[0]?.values.length ?? 0;
    const named = step.body.flatMap(formulasOf).flatMap(({ fields }) => fields);
    const isCounted = named.some((field) => field >= own);
    const isBlocks = all.get(step.body[0] as Step)?.some(({ lines }) => lines[0]?.isAfterBlank);
    // Lines that merely take turns are cases only where a count or blank lines say so.
    const doubt = isFormula(step.length) || isCounted || isBlocks ? 0 : 8;
    const cost =
      openingCost(step.length, takings.length, earlier) +
      doubt +
      formulaCost(step, earlier, false) +
      sum(body, (part) => part.cost);
    return takings.some(({ count }) => count > 1) ? [{ step, type: scalar(""), cost, body }] : [];
  }

  const lines = takings.flatMap((taking) => taking.lines);
  const some = representatives(lines, ({ form }) => form);
  typer.spend(
    60 +
      lines.length / 8 +
      3 * some.length +
      sum(some, ({ text }) => Math.min(text.length, 1000) / 4),
  );
  const isRows = step.kind === "rows";
  const areEdges = isRows && !step.width && hasEdges(takings, first);
  // Only several samples show that so many lines are always there.
  const isThirdLine =
    first === 0 &&
    earlier.length > 1 &&
    [step, ...earlier.slice(-2).map((part) => part.step)].every(({ kind }) => kind === "fields");
  const wordLength = wordLengthOf(takings);
  const own =
    STEP +
    formulaCost(step, earlier, areEdges) +
    blankCost(step, takings) +
    (isThirdLine && takings.length === 1 ? 2.5 : 0) +
    (isRows ? lengthCost(step.length, takings) + widthCost(step, takings, first) : 0);
  if (lines.length === 0) return [{ step, type: scalar("int"), cost: own + 2 }];
  return typesOf(step, some, typer).map((found) => {
    const isWords =
      some.every(({ count }) => count === 1) && step.kind !== "array" && !(isRows && step.width);
    const type = isWords
      ? asWords(
          found,
          some.map(({ text }) => trim(text)),
          isRows,
          wordLength !== undefined,
        )
      : found;
    return {
      step,
      type,
      cost: own + type.cost + (type.loss * sum(takings, ({ weight }) => weight)) / some.length,
      wordLength,
      areEdges,
    };
  });
}
