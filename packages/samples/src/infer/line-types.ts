// The types of the lines that a step has taken.
import { NEARLY } from "./costs.js";
import { trim, wordsOf, type Line } from "./lines.js";
import type { Step, Taking } from "./steps.js";
import { asFields, itemOf } from "./texts/lists.js";
import { isConstant, total, type Typed } from "./texts/typed.js";
import type { Typer } from "./texts/typer.js";
import { scalar, typeOfWords } from "./texts/words.js";

export function wordLengthOf(takings: readonly Taking[]): number | undefined {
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
export function asWords(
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

export function typesOf(step: Step, lines: readonly Line[], typer: Typer): readonly Typed[] {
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
