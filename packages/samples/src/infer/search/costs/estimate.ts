// The costs by which the search for the body of cases goes, before it has typed any line.
import { sum } from "../../arrays.js";
import { formulasOf, isFormula, type Production } from "../../grammar/productions.js";
import { LENGTH_COST } from "./lengths.js";
import { PRODUCTION_COST } from "./units.js";

/** The cost of the cheapest production, which is one scalar. */
export const MIN_PRODUCTION_COST = PRODUCTION_COST + 1;

/** The cost of the type of lines whose number of words no formula gives. */
const IRREGULAR_COST = {
  /** That of tagged queries. */
  usual: 5,
  /** Taken off once in a body, for lines that count their own items. */
  discount: 2.5,
};

/** These only delay a body. Irregular lines and rare formulas fit so much that they would crowd out the right one. */
const DELAY = { irregular: 4, perRareFormulaCost: 1 };

function isIrregular(production: Production): boolean {
  return (
    production.kind === "line" ||
    (production.kind === "rows" && !production.width && !production.wordCount)
  );
}

function estimatedTypeCost(production: Production): number {
  switch (production.kind) {
    case "fields":
      return production.count;
    case "array":
      return 1;
    case "line":
      return IRREGULAR_COST.usual;
    case "rows":
      return production.width ? 1 : (production.wordCount ?? IRREGULAR_COST.usual);
    case "cases":
      return sum(production.body, estimatedCost);
  }
}

function estimatedLengthCost(production: Production): number {
  const formulasCost = sum(formulasOf(production), ({ cost }) => cost);
  if (production.kind !== "rows" || typeof production.length === "string") return formulasCost;
  if (!isFormula(production.length)) return formulasCost + LENGTH_COST.sentinel;
  const mayBeTree = production.length.template === "#-1" && (production.wordCount ?? 0) > 1;
  return formulasCost + (mayBeTree ? LENGTH_COST.tree : 0);
}

function estimatedCost(production: Production): number {
  return PRODUCTION_COST + estimatedLengthCost(production) + estimatedTypeCost(production);
}

/** The real cost of a body is seldom less than this. */
export function lowestCostOf(body: readonly Production[]): number {
  return sum(body, estimatedCost) - (body.some(isIrregular) ? IRREGULAR_COST.discount : 0);
}

/** The search tries bodies in the order of the sum of this over their productions. */
export function searchCostOf(production: Production): number {
  const rarity = sum(formulasOf(production), ({ cost }) => Math.max(cost - 1, 0));
  return (
    estimatedCost(production) +
    DELAY.perRareFormulaCost * rarity +
    (isIrregular(production) ? DELAY.irregular : 0)
  );
}
