// The grammar of an input's lines, and what each of its steps takes of a sample.
import type { Formula } from "./formulas.js";
import { trim, wordsOf, type Line } from "./lines.js";
import { shownOf, type Sample } from "./sample.js";

/** So many; to the end; to a blank line; or to a line that is this text. */
export type Length = Formula | "rest" | "block" | { readonly sentinel: string };

export type Step =
  /** A line of scalars, which later lengths may name. */
  | { readonly kind: "fields"; readonly count: number }
  /** A line of that many items. With none, the line is blank. */
  | { readonly kind: "array"; readonly length: Formula }
  | { readonly kind: "line" }
  | { readonly kind: "rows"; readonly length: Length; readonly width?: Formula }
  | { readonly kind: "cases"; readonly length: Length; readonly body: readonly Step[] };

export interface Cursor {
  readonly sample: Sample;
  readonly at: number;
  /** Of the fields in scope. One that is no count is `NaN`. */
  readonly values: readonly number[];
}

/** What a step took, each time that it came. For cases, `count` is their number and there are no lines. */
export interface Taking {
  readonly lines: readonly Line[];
  readonly count: number;
  readonly values: readonly number[];
  /** The number of lines that it stands for, with those of later takings that show nothing new. */
  weight: number;
}

export type Takings = Map<Step, Taking[]>;

export function isFormula(length: Length): length is Formula {
  return typeof length === "object" && "form" in length;
}

/** Where a repetition that has made `count` items goes on from, if it ends here. */
function endOf(
  length: Length,
  { sample: { lines }, values }: Cursor,
  at: number,
  count: number,
): number | undefined {
  if (isFormula(length)) return count === length.value(values, 0) ? at : undefined;
  const line = lines[at];
  if (typeof length === "object") {
    return line && trim(line.text) === length.sentinel ? at + 1 : undefined;
  }
  return !line || (length === "block" && count > 0 && line.isAfterBlank) ? at : undefined;
}

function takeRows(
  step: Step & { kind: "rows" },
  cursor: Cursor,
): [end: number, count: number] | undefined {
  const { at, values } = cursor;
  const { lines } = cursor.sample;
  let count = isFormula(step.length) ? step.length.value(values, 0) : 0;
  if (!(count >= 0)) return undefined;
  if (step.length === "rest") count = lines.length - at;
  for (; at + count <= lines.length; count++) {
    const end = endOf(step.length, cursor, at + count, count);
    if (end === undefined) continue;
    for (let i = 0; step.width && i < count; i++) {
      if (lines[at + i]?.count !== step.width.value(values, i)) return undefined;
    }
    return [end, count];
  }
  return undefined;
}

function takeCases(
  step: Step & { kind: "cases" },
  cursor: Cursor,
  takings: Takings,
): [end: number, count: number] | undefined {
  for (let [at, count] = [cursor.at, 0]; ; count++) {
    const start = { ...cursor, at };
    const end = endOf(step.length, cursor, at, count);
    if (end !== undefined) return [end, count];
    const after = step.body.reduce<Cursor | undefined>(
      (here, each) => here && take(each, here, takings),
      start,
    );
    if (!after || after.at === at) return undefined;
    at = after.at;
  }
}

function extentOf(
  step: Step,
  cursor: Cursor,
  takings: Takings,
): [end: number, count: number] | undefined {
  if (step.kind === "rows") return takeRows(step, cursor);
  if (step.kind === "cases") return takeCases(step, cursor, takings);
  const line = cursor.sample.lines[cursor.at];
  const words =
    step.kind === "array"
      ? step.length.value(cursor.values, 0)
      : step.kind === "fields"
        ? step.count
        : line?.count;
  if (words === 0) return [cursor.at, 0];
  return line && line.count === words ? [cursor.at + 1, 1] : undefined;
}

function countIn(word: string): number {
  return /^(0|[1-9]\d{0,8})$/.test(word) ? Number(word) : NaN;
}

/** The cursor after the step, if that fits here. */
export function take(step: Step, cursor: Cursor, takings: Takings): Cursor | undefined {
  const [end, count = 0] = extentOf(step, cursor, takings) ?? [];
  if (end === undefined) return undefined;
  const { sample, at, values } = cursor;
  const earlier = takings.get(step) ?? [];
  const lines = step.kind === "cases" ? [] : shownOf(sample, at, count, earlier.length);
  const last = earlier.at(-1);
  if (last && count > 0 && lines.length === 0 && step.kind !== "cases") last.weight += count;
  else if (earlier.push({ lines, count, values, weight: count }) === 1) takings.set(step, earlier);
  const words = step.kind === "fields" ? wordsOf(sample.lines[at]?.text ?? "") : undefined;
  return { sample, at: end, values: words ? values.concat(words.map(countIn)) : values };
}
