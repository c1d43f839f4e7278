// Adds up the costs of any production but cases.
import { sum } from "../../arrays.js";
import { isBareVariable } from "../../grammar/formulas.js";
import type { MatchedSpan } from "../../grammar/match.js";
import {
  formulasOf,
  isFormula,
  type CasesProduction,
  type Production,
  type RowsProduction,
} from "../../grammar/productions.js";
import { looksLikeTrees } from "../evidence.js";
import type { ParseContext } from "../parse.js";
import { LENGTH_COST, rowsLengthCost, formulaCost } from "./lengths.js";
import { PRODUCTION_COST } from "./units.js";
import {
  THIRD_FIELDS_LINE_COST,
  isThirdFieldsLine,
  FLATTENED_CASES_COST,
  isFlattenedCases,
} from "./unrolling.js";
import { widthCost } from "./widths.js";

const BLANK_LINE_COST = {
  /** Each blank line that a production does not explain. It is high, since a blank line usually ends something. */
  uncounted: 7,
  /** The same where a bare variable gives the length, which is strong enough evidence to overrule a blank line. */
  counted: 1,
};

/** Prices the blank lines inside a span, and those that come before some spans but not before others. */
function blankLineCost(production: Production, spans: readonly MatchedSpan[]): number {
  const before = sum(spans, ({ lines }) => Number(lines[0]?.followsBlankLine ?? false));
  const inside =
    sum(spans, ({ lines }) => sum(lines, (line) => Number(line.followsBlankLine))) - before;
  // One span may go without, since no blank line comes before the first of several blocks.
  const irregular = Math.min(before, Math.max(spans.length - before - 1, 0));
  const isCounted = formulasOf(production).some(isBareVariable);
  return (isCounted ? BLANK_LINE_COST.counted : BLANK_LINE_COST.uncounted) * (inside + irregular);
}

function rowsCost(
  production: RowsProduction,
  spans: readonly MatchedSpan[],
  context: ParseContext,
  isEdgeList: boolean,
): number {
  const { length } = production;
  const isTree =
    isEdgeList && isFormula(length) && length.template === "#-1" && looksLikeTrees(spans);
  return (
    rowsLengthCost(length, spans, context.firstLocalVariable > 0) +
    widthCost(production, spans, context) +
    (isEdgeList ? LENGTH_COST.edges : 0) +
    (isTree ? LENGTH_COST.tree : 0) +
    (isFlattenedCases(production, spans, context) ? FLATTENED_CASES_COST : 0)
  );
}

/** Returns the cost of any production but cases, without that of its type. */
export function leafCost(
  production: Exclude<Production, CasesProduction>,
  spans: readonly MatchedSpan[],
  context: ParseContext,
  isEdgeList: boolean,
): number {
  return (
    PRODUCTION_COST +
    formulaCost(production, context, isEdgeList) +
    blankLineCost(production, spans) +
    (spans.length === 1 && isThirdFieldsLine(production, context) ? THIRD_FIELDS_LINE_COST : 0) +
    (production.kind === "rows" ? rowsCost(production, spans, context, isEdgeList) : 0)
  );
}
