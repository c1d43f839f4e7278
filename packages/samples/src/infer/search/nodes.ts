// Turns a matched production into parse nodes, by giving it a type and a cost.
import { sum } from "../arrays.js";
import type { MatchedSpan, SpansByProduction } from "../grammar/match.js";
import type { CasesProduction, Production } from "../grammar/productions.js";
import type { Line } from "../lines.js";
import { representatives } from "../representatives.js";
import { scalarType } from "../texts/text-type.js";
import type { Typer } from "../texts/typer.js";
import { casesCost } from "./costs/cases.js";
import { leafCost } from "./costs/leaves.js";
import { GUESSED_TYPE_COST } from "./costs/units.js";
import { unrolledCost } from "./costs/unrolling.js";
import { looksLikeEdges } from "./evidence.js";
import { findWordLengthVariable, typesOfLines, wordLengthsOf } from "./line-types.js";
import type { ParseContext, ParseNode } from "./parse.js";

/** Stands in for the type of cases, which have no text of their own. */
const NO_TYPE = scalarType("");

/** Estimates, for the budget, the work of picking the `sampled` lines from `lineCount` and of typing them. */
function typingWork(lineCount: number, sampled: readonly Line[]): number {
  const characterWork = sum(sampled, ({ text }) => Math.min(text.length, 1000) / 4);
  return 60 + lineCount / 8 + 3 * sampled.length + characterWork;
}

function leafNodes(
  production: Exclude<Production, CasesProduction>,
  spans: readonly MatchedSpan[],
  context: ParseContext,
  typer: Typer,
): ParseNode[] {
  const lines = spans.flatMap((span) => span.lines);
  const sampled = representatives(lines, ({ signature }) => signature);
  typer.budget.spend(typingWork(lines.length, sampled));
  const isEdgeList =
    production.kind === "rows" &&
    !production.width &&
    looksLikeEdges(spans, context.firstLocalVariable);
  const baseCost = leafCost(production, spans, context, isEdgeList);
  const variableCount = spans[0]?.values.length ?? 0;
  if (lines.length === 0) {
    return [
      { production, type: scalarType("int"), variableCount, cost: baseCost + GUESSED_TYPE_COST },
    ];
  }

  const wordLengthVariable = findWordLengthVariable(spans);
  const wordLengths = wordLengthsOf(spans, wordLengthVariable !== undefined);
  const matchedLineCount = sum(spans, ({ weight }) => weight);
  return typesOfLines(production, sampled, wordLengths, typer).map((type) => {
    const node = {
      production,
      type,
      variableCount,
      lines: sampled,
      wordLengthVariable,
      isEdgeList,
    };
    // The data cost is that of the sampled lines, so it is scaled up to all that were matched.
    const dataCost = (type.dataCost * matchedLineCount) / sampled.length;
    return { ...node, cost: baseCost + unrolledCost(node, context) + type.modelCost + dataCost };
  });
}

/** Types the body from all the cases, and keeps only the best type of each production. */
function casesNodes(
  production: CasesProduction,
  spans: SpansByProduction,
  context: ParseContext,
  typer: Typer,
): ParseNode[] {
  const ownSpans = spans.get(production) ?? [];
  const firstLocalVariable = ownSpans[0]?.values.length ?? 0;
  const body: ParseNode[] = [];
  for (const inner of production.body) {
    const preceding = [...context.preceding, ...body];
    const [best] = nodesFor(inner, spans, { preceding, firstLocalVariable }, typer);
    if (!best) return [];
    body.push(best);
  }
  const cost =
    casesCost(production, spans, context, firstLocalVariable) + sum(body, (node) => node.cost);
  return cost === Infinity
    ? []
    : [{ production, type: NO_TYPE, variableCount: firstLocalVariable, cost, body }];
}

/** Returns a node for each good way to type what the production matched. */
export function nodesFor(
  production: Production,
  spans: SpansByProduction,
  context: ParseContext,
  typer: Typer,
): ParseNode[] {
  return production.kind === "cases"
    ? casesNodes(production, spans, context, typer)
    : leafNodes(production, spans.get(production) ?? [], context, typer);
}
