// The costs that decide between a matrix and rows of tuples.
import { allEqual } from "../../arrays.js";
import { isBareVariable, isRare } from "../../grammar/formulas.js";
import type { MatchedSpan } from "../../grammar/match.js";
import { isFormula, type Length, type RowsProduction } from "../../grammar/productions.js";
import { MAX_FIELDS } from "../../texts/lists.js";
import { hasUnlikeColumns, hasUnlikeEndRow, looksLikeEdges, looksLikeMatrix } from "../evidence.js";
import type { ParseContext } from "../parse.js";

// A small width that never changes may fit a formula by chance, when the rows are really tuples. Such a
// width costs 1 for each word, as a tuple does, up to a limit.
const WIDTH_COST = {
  /** The limit for a bare variable, whose first word is free too. It is low, since matrices are common. */
  maxForVariable: 1.4,
  /** The limit for any other formula, and for rows that `looksLikeTuples`. */
  maxForOthers: 5,
  /** Taken off the cost of such rows, so that the matrix is still a close runner-up. */
  runnerUpDiscount: 0.5,
  /** A matrix with a first or a last row that is unlike the others. */
  unlikeEndRow: 0.6,
  /** A matrix whose height is a rare formula, since two matrices are likelier than one of twice the height. */
  rareHeight: 2,
};

/** A square is among these, since `t` cases of `t` numbers are ten times as common as a small matrix. */
function looksLikeTuples(
  { length, width }: RowsProduction,
  spans: readonly MatchedSpan[],
  { firstLocalVariable, preceding }: ParseContext,
): boolean {
  const isWidth = (each: Length): boolean =>
    isFormula(each) && isBareVariable(each) && each.variables[0] === width?.variables[0];
  const isSquare = isWidth(length);
  const countsOtherRows = preceding.some(
    ({ production }) =>
      production.kind === "rows" && !production.width && isWidth(production.length),
  );
  return (
    looksLikeEdges(spans, firstLocalVariable) ||
    hasUnlikeColumns(spans) ||
    ((isSquare || countsOtherRows) && !looksLikeMatrix(spans))
  );
}

function constantWidthCost(
  production: RowsProduction,
  spans: readonly MatchedSpan[],
  context: ParseContext,
): number {
  // Two lines of each span are enough to tell a triangle from a rectangle.
  const wordCounts = spans.flatMap(({ lines }) => lines.slice(0, 2).map((line) => line.wordCount));
  const [wordCount = 0] = wordCounts;
  if (!production.width || !allEqual(wordCounts) || wordCount > MAX_FIELDS) return 0;
  if (!isBareVariable(production.width)) return Math.min(wordCount, WIDTH_COST.maxForOthers);
  return looksLikeTuples(production, spans, context)
    ? Math.min(wordCount - WIDTH_COST.runnerUpDiscount, WIDTH_COST.maxForOthers)
    : Math.min(wordCount - 1, WIDTH_COST.maxForVariable);
}

export function widthCost(
  production: RowsProduction,
  spans: readonly MatchedSpan[],
  context: ParseContext,
): number {
  const { length, width } = production;
  if (!width) return 0;
  const hasRareHeight = isFormula(length) && isRare(length);
  return (
    constantWidthCost(production, spans, context) +
    (hasRareHeight ? WIDTH_COST.rareHeight : 0) +
    (hasUnlikeEndRow(spans) ? WIDTH_COST.unlikeEndRow : 0)
  );
}
