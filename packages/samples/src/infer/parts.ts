// A step with the type of what it took, and the cost of both.
import type { Formula } from "./formulas.js";
import { representatives, trim, wordsOf, type Line } from "./lines.js";
import { isFormula, type Length, type Step, type Taking, type Takings } from "./steps.js";
import { asFields, itemOf, MOST_FIELDS } from "./texts/lists.js";
import { isConstant, sum, total, type Typed } from "./texts/typed.js";
import type { Typer } from "./texts/typer.js";
import { scalar, typeOfWords } from "./texts/words.js";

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

const STEP = 1.5;

/** Within this of the best, another reading is worth a look. */
export const NEARLY = 1.2;

function formulasOf(step: Step): Formula[] {
  const all = "length" in step ? [step.length, step.kind === "rows" ? step.width : undefined] : [];
  return all.filter((length) => length !== undefined && isFormula(length));
}

function lengthCost(length: Length, takings: readonly Taking[]): number {
  if (length === "rest") return 3 + 2.5 * takings.length;
  if (length === "block") return 2.5 + 0.3 * takings.length;
  // What is never repeated shows no length.
  const doubt = takings.every(({ count }) => count < 2) ? 1 : 0;
  return doubt + (isFormula(length) ? 0 : 4.5);
}

/** A small width that never changes may equal a field by chance. And two matrices are likelier than one of twice the height. */
function widthCost(
  { length, width }: Step & { kind: "rows" },
  takings: readonly Taking[],
  first: number,
): number {
  if (!width) return 0;
  const counts = takings.flatMap(({ lines }) => lines.slice(0, 2).map(({ count }) => count));
  const [count = 0] = counts;
  const isPlain = width.cost === 0 && !hasEdges(takings, first);
  const doubt =
    !isConstant(counts) || count > MOST_FIELDS
      ? 0
      : isPlain
        ? Math.min(count, 3) - (count > 2 ? 1.6 : 1)
        : Math.min(count, 5);
  return doubt + (isFormula(length) && length.cost > 1.5 ? 2 : 0);
}

/** A blank line is a sign that something ends: it should not come amid rows, or before a step only at times. */
function blankCost(step: Step, takings: readonly Taking[]): number {
  const before = sum(takings, ({ lines }) => Number(lines[0]?.isAfterBlank ?? false));
  const amid =
    sum(takings, ({ lines }) => sum(lines, ({ isAfterBlank }) => Number(isAfterBlank))) - before;
  const isCounted = formulasOf(step).some(({ cost }) => cost === 0);
  return (isCounted ? 1 : 5) * (amid + Math.min(before, Math.max(takings.length - before - 1, 0)));
}

/** Of cases, before their body. A contest that has cases gives one sample, which starts with their count alone. */
export function openingCost(length: Length, samples: number, earlier: readonly Part[]): number {
  if (length === "rest") return STEP + 3 + 2.5 * samples;
  if (!isFormula(length)) return STEP;
  const isAlone = earlier.length === 1 && earlier[0]?.type.end === "word";
  return !isAlone ? STEP + 1 : samples === 1 ? -1.7 : STEP;
}

/** Fields tend to be used once each, and in their order. */
function formulaCost(step: Step, earlier: readonly Part[], areEdges: boolean): number {
  const used = earlier.flatMap((part) => formulasOf(part.step)).flatMap(({ fields }) => fields);
  return sum(formulasOf(step), ({ cost, fields }) => {
    const again = sum(
      fields,
      (field) =>
        0.02 * field +
        (used.includes(field) ? 0.2 : used.some((other) => other > field) ? 0.05 : 0),
    );
    used.push(...fields);
    return (
      cost + again + (areEdges && cost === 0 && fields.length > 0 && fields[0] === 0 ? 0.1 : 0)
    );
  });
}

function hasEdges(takings: readonly Taking[], first: number): boolean {
  return takings.every(({ lines, values }) =>
    lines.slice(0, 50).every(({ text, count }) => {
      if (count < 2 || count > 4) return false;
      const [u = "", v = ""] = wordsOf(text);
      return (
        u !== v &&
        [u, v].every((word) => /^\d+$/.test(word) && Number(word) <= (values[first] ?? -1))
      );
    }),
  );
}

function wordLengthOf(takings: readonly Taking[]): number | undefined {
  const fits = (field: number): boolean =>
    takings.every(({ lines, values }) =>
      lines.every(({ text, count }) => count === 1 && trim(text).length === values[field]),
    );
  return takings[0]?.values
    .map((_, field) => field)
    .filter(fits)
    .pop();
}

/** Words of one length are a grid, and digits that a field counts are no number. */
function asWords(
  type: Typed,
  texts: readonly string[],
  isRows: boolean,
  isCounted: boolean,
): Typed {
  const lengths = texts.map(({ length }) => length);
  const longest = Math.max(...lengths);
  const isEven = isCounted || (isRows && texts.length > 2 && isConstant(lengths) && longest > 2);
  if (!isEven || longest < 2) return type;
  if (texts.every((text) => /^\d+$/.test(text))) {
    const isBinary = longest > 2 && texts.every((text) => /^[01]+$/.test(text));
    const isText =
      type.text === "string" ||
      isBinary ||
      (isCounted ? !isConstant(lengths) || longest > 4 : longest === texts.length && longest > 4);
    return isText
      ? { ...scalar(isRows ? "Digits" : "string"), name: isRows ? "grid" : undefined }
      : type;
  }
  const isGrid =
    isCounted || longest === texts.length || texts.some((text) => /^[^\p{L}\d-]/u.test(text));
  if (!isGrid || type.keys || /int|number/.test(type.text)) return type;
  return isRows ? { ...scalar("Chars", 0, 0.4), name: "grid" } : scalar("string");
}

function typesOf(step: Step, lines: readonly Line[], typer: Typer): readonly Typed[] {
  const texts = lines.map(({ text }) => text);
  if (step.kind === "fields") {
    const fields = step.count === 1 ? typeOfWords(texts.map(trim)) : asFields(texts.map(wordsOf));
    return fields ? [fields] : [];
  }
  if (step.kind === "array" || (step.kind === "rows" && step.width)) {
    const item = itemOf(texts.flatMap(wordsOf), typer);
    return [{ ...item, cost: item.cost + 0.2 }];
  }
  const [best, ...others] = typer.ranked(texts);
  const near = best
    ? [best, ...others.filter((each) => total(each) <= total(best) + NEARLY).slice(0, 1)]
    : [];
  // The step `fields` has these, and lets a length name them.
  return step.kind === "line"
    ? near.filter(
        ({ end, columns, text }) =>
          /Counted|Until/.test(text) || text.startsWith('"') || (end !== "word" && !columns),
      )
    : near;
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
