// What a step costs by itself. One field of a type costs 1, and the rest were fitted to contests and puzzles.
import type { Formula } from "./formulas.js";
import { wordsOf } from "./lines.js";
import type { Part } from "./parts.js";
import { isFormula, type Length, type Step, type Taking } from "./steps.js";
import { MOST_FIELDS } from "./texts/lists.js";
import { isConstant, sum } from "./texts/typed.js";

export const STEP = 1.5;

/** Within this of the best, another reading is worth a look. */
export const NEARLY = 1.2;

export function formulasOf(step: Step): Formula[] {
  const all = "length" in step ? [step.length, step.kind === "rows" ? step.width : undefined] : [];
  return all.filter((length) => length !== undefined && isFormula(length));
}

export function lengthCost(length: Length, takings: readonly Taking[]): number {
  if (length === "rest") return 3 + 2.5 * takings.length;
  if (length === "block") return 2.5 + 0.3 * takings.length;
  // What is never repeated shows no length.
  const doubt = takings.every(({ count }) => count < 2) ? 1 : 0;
  return doubt + (isFormula(length) ? 0 : 4.5);
}

/** A small width that never changes may equal a field by chance. And two matrices are likelier than one of twice the height. */
export function widthCost(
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
export function blankCost(step: Step, takings: readonly Taking[]): number {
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
export function formulaCost(step: Step, earlier: readonly Part[], areEdges: boolean): number {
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

export function hasEdges(takings: readonly Taking[], first: number): boolean {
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
