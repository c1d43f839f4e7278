// Matches a production against a sample, by the numbers of lines and words alone.
import { trim, wordsOf, type Line } from "../lines.js";
import { linesToType, type Sample } from "../sample.js";
import {
  isFormula,
  type CasesProduction,
  type Length,
  type Production,
  type RowsProduction,
} from "./productions.js";

export interface Cursor {
  readonly sample: Sample;
  /** The index of the next line to match. */
  readonly lineIndex: number;
  /** The value of each variable in scope, or `NaN` for a field that cannot be a count. */
  readonly values: readonly number[];
}

/** The lines that a production matched on one occasion: in one sample, or in one case of it. */
export interface MatchedSpan {
  /** Those of the lines that are to be typed. Cases have none: the productions of their body do. */
  readonly lines: readonly Line[];
  /** The number of lines that were matched, or of cases. */
  readonly count: number;
  /** The values of the variables at the start of the span. */
  readonly values: readonly number[];
  /** `count`, plus the counts of the later spans that were dropped for having no line to type. */
  weight: number;
}

export type SpansByProduction = Map<Production, MatchedSpan[]>;

/** The index of the line after a match, and the number of lines or cases in the match. */
type MatchEnd = [nextLineIndex: number, count: number];

export function remainingLines({ sample, lineIndex }: Cursor): number {
  return sample.lines.length - lineIndex;
}

/** If a repetition ends at `lineIndex`, after `count` items, returns the index of the line that follows it. */
function endOfRepetition(
  length: Length,
  { sample: { lines }, values }: Cursor,
  lineIndex: number,
  count: number,
): number | undefined {
  if (isFormula(length)) return count === length.evaluate(values, 0) ? lineIndex : undefined;
  const line = lines[lineIndex];
  if (typeof length === "object") {
    return line && trim(line.text) === length.sentinel ? lineIndex + 1 : undefined;
  }
  return !line || (length === "block" && count > 0 && line.followsBlankLine)
    ? lineIndex
    : undefined;
}

function matchRows(
  { length, width, wordCount }: RowsProduction,
  cursor: Cursor,
): MatchEnd | undefined {
  const { lineIndex, values } = cursor;
  const { lines } = cursor.sample;
  // Where the number of rows is known, the loop starts at it. Otherwise it scans for the end.
  let count = isFormula(length) ? length.evaluate(values, 0) : 0;
  if (!(count >= 0)) return undefined;
  if (length === "rest") count = remainingLines(cursor);
  for (; lineIndex + count <= lines.length; count++) {
    const end = endOfRepetition(length, cursor, lineIndex + count, count);
    if (end === undefined) continue;
    for (let i = 0; (width ?? wordCount) && i < count; i++) {
      const expected = width?.evaluate(values, i) ?? wordCount;
      if (lines[lineIndex + i]?.wordCount !== expected) return undefined;
    }
    return [end, count];
  }
  return undefined;
}

function matchCases(
  { length, body }: CasesProduction,
  cursor: Cursor,
  spans?: SpansByProduction,
): MatchEnd | undefined {
  for (let [lineIndex, count] = [cursor.lineIndex, 0]; ; count++) {
    const end = endOfRepetition(length, cursor, lineIndex, count);
    if (end !== undefined) return [end, count];
    // Each case starts with only the outer variables in scope.
    const afterCase = body.reduce<Cursor | undefined>(
      (current, production) => current && match(production, current, spans),
      { ...cursor, lineIndex },
    );
    if (!afterCase || afterCase.lineIndex === lineIndex) return undefined;
    lineIndex = afterCase.lineIndex;
  }
}

/** Matches one line, which must have `wordCount` words if that is given. */
function matchLine({ sample, lineIndex }: Cursor, wordCount?: number): MatchEnd | undefined {
  if (wordCount === 0) return [lineIndex, 0];
  const line = sample.lines[lineIndex];
  const isMatch = line && (wordCount === undefined || line.wordCount === wordCount);
  return isMatch ? [lineIndex + 1, 1] : undefined;
}

function findEnd(
  production: Production,
  cursor: Cursor,
  spans?: SpansByProduction,
): MatchEnd | undefined {
  switch (production.kind) {
    case "fields":
      return matchLine(cursor, production.count);
    case "array":
      return matchLine(cursor, production.length.evaluate(cursor.values, 0));
    case "line":
      return matchLine(cursor);
    case "rows":
      return matchRows(production, cursor);
    case "cases":
      return matchCases(production, cursor, spans);
  }
}

function recordSpan(
  production: Production,
  { sample, lineIndex, values }: Cursor,
  count: number,
  spans: SpansByProduction,
): void {
  const earlier = spans.get(production) ?? [];
  const isCases = production.kind === "cases";
  const lines = isCases ? [] : linesToType(sample, lineIndex, count, earlier.length);
  const previous = earlier.at(-1);
  if (previous && count > 0 && lines.length === 0 && !isCases) previous.weight += count;
  else earlier.push({ lines, count, values, weight: count });
  if (!previous) spans.set(production, earlier);
}

function parseCount(word: string): number {
  return /^(0|[1-9]\d{0,8})$/.test(word) ? Number(word) : NaN;
}

/** If the production matches at the cursor, returns the cursor after it, and adds what it matched to any `spans`. */
export function match(
  production: Production,
  cursor: Cursor,
  spans?: SpansByProduction,
): Cursor | undefined {
  const end = findEnd(production, cursor, spans);
  if (!end) return undefined;
  const [lineIndex, count] = end;
  if (spans) recordSpan(production, cursor, count, spans);
  const { sample, values } = cursor;
  if (production.kind !== "fields") return { sample, lineIndex, values };
  const words = wordsOf(sample.lines[cursor.lineIndex]?.text ?? "");
  return { sample, lineIndex, values: values.concat(words.map(parseCount)) };
}
