// The costs of cases, without those of their body.
import type { SpansByProduction } from "../../grammar/match.js";
import {
  formulasOf,
  isFormula,
  type CasesProduction,
  type Length,
  type Production,
} from "../../grammar/productions.js";
import type { ParseContext, ParseNode } from "../parse.js";
import { restCost, formulaCost } from "./lengths.js";
import { PRODUCTION_COST } from "./units.js";

const CASES_COST = {
  /**
   * Replaces `PRODUCTION_COST` where a lone sample starts with the count alone. It is a reward, since
   * that is just how a contest with test cases gives its sample.
   */
  contestLayout: -1.7,
  /** A count that is not all that precedes the cases, since it is then more often the length of a list. */
  countAmongOthers: 1,
  /** Cases that no count and no blank line marks out, since any lines that alternate would fit. */
  unmarked: 8,
  /** All that one case costs, where the first line is a lone 1 and a list follows. It just beats a field that nothing uses. */
  loneCase: -0.1,
};

/** Tells whether all that comes before some cases is a line of one word. */
export function isLoneCount(preceding: readonly ParseNode[]): boolean {
  return preceding.length === 1 && preceding[0]?.type.extent === "word";
}

/** Returns the part of the cost of cases that is known before their body is. */
export function casesOpeningCost(
  length: Length,
  sampleCount: number,
  preceding: readonly ParseNode[],
): number {
  if (length === "rest") return PRODUCTION_COST + restCost(sampleCount);
  if (!isFormula(length)) return PRODUCTION_COST;
  if (!isLoneCount(preceding)) return PRODUCTION_COST + CASES_COST.countAmongOthers;
  return sampleCount === 1 ? CASES_COST.contestLayout : PRODUCTION_COST;
}

/** Returns the cost of cases, without that of their body. A variable from `firstCaseVariable` on belongs to a case. */
export function casesCost(
  production: CasesProduction,
  spans: SpansByProduction,
  context: ParseContext,
  firstCaseVariable: number,
): number {
  const { length, body } = production;
  const hasOwnCount = body
    .flatMap(formulasOf)
    .some(({ variables }) => variables.some((variable) => variable >= firstCaseVariable));
  if (!spans.get(production)?.some(({ count }) => count > 1)) {
    const hasList = hasOwnCount || body.some(({ kind }) => kind === "rows");
    const isLoneCase = isFormula(length) && isLoneCount(context.preceding) && hasList;
    return isLoneCase ? CASES_COST.loneCase : Infinity;
  }
  const isSetApart = spans
    .get(body[0] as Production)
    ?.some(({ lines }) => lines[0]?.followsBlankLine);
  return (
    casesOpeningCost(length, spans.get(production)?.length ?? 0, context.preceding) +
    (isFormula(length) || hasOwnCount || isSetApart ? 0 : CASES_COST.unmarked) +
    formulaCost(production, context, false)
  );
}
