// Turns a matched production into parse nodes, by giving it a type and a cost.
import { sum } from "../arrays.js";
import type { MatchedSpan, SpansByProduction } from "../grammar/match.js";
import type { CasesProduction, Production } from "../grammar/productions.js";
import type { Line } from "../lines.js";
import { representatives } from "../representatives.js";
import { scalarType } from "../texts/text-type.js";
import type { Typer } from "../texts/typer.js";
import { casesCost, GUESSED_TYPE_COST, leafCost } from "./costs.js";
import { looksLikeEdges } from "./edges.js";
import { findWordLengthVariable, typesOfLines } from "./line-types.js";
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
  if (lines.length === 0) {
    return [{ production, type: scalarType("int"), cost: baseCost + GUESSED_TYPE_COST }];
  }

  const wordLengthVariable = findWordLengthVariable(spans);
  const matchedLineCount = sum(spans, ({ weight }) => weight);
  return typesOfLines(production, sampled, wordLengthVariable !== undefined, typer).map((type) => ({
    production,
    type,
    // The data cost is that of the sampled lines, so it is scaled up to all that were matched.
    cost: baseCost + type.modelCost + (type.dataCost * matchedLineCount) / sampled.length,
    wordLengthVariable,
    isEdgeList,
  }));
}

/**
 * The search typed the body from the first case alone. This types it from all the cases, and keeps
 * only the best type of each production.
 */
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
  if (!ownSpans.some(({ count }) => count > 1)) return [];
  const cost =
    casesCost(production, spans, context, firstLocalVariable) + sum(body, (node) => node.cost);
  return [{ production, type: NO_TYPE, cost, body }];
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
