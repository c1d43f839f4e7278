// The costs of the ways in which a list ends, and of the formulas that count it.
import { sum } from "../../arrays.js";
import { isBareVariable } from "../../grammar/formulas.js";
import type { MatchedSpan } from "../../grammar/match.js";
import { formulasOf, isFormula, type Length, type Production } from "../../grammar/productions.js";
import type { ParseContext } from "../parse.js";

export const LENGTH_COST = {
  /** Running to the end of input, which always fits, and so must lose to a count that does. */
  rest: 3,
  /** Each sample that runs to the end, since nothing explains its number of lines. */
  restPerSample: 2.5,
  /** Ending at a blank line, which is better evidence than the end of input, but worse than a count. */
  block: 2.5,
  /** Each block, whose number of lines is explained only by where the blank line is. */
  blockPerSpan: 0.5,
  /** Ending at a sentinel, since a line such as `0` may well be data. */
  sentinel: 4.5,
  /** A count or a sentinel for rows of which there are never two, and which so show no repetition. */
  neverRepeated: 1,
  /** In its place, a count that is 1 in each of several cases. It is a reward, since a mere field would vary. */
  alwaysOne: -0.3,
  /** Rows that look like edges. It is a small reward, to break a tie with other rows. */
  edges: -0.1,
  /**
   * In addition, `n-1` edges that make a tree. It is a reward, since they would not if the rows started or ended
   * elsewhere. It leaves a bare variable of the same value cheaper.
   */
  tree: -0.96,
};

/** So many cases that agree are no accident. */
const SIGNIFICANT_CASES = 4;

export function restCost(sampleCount: number): number {
  return LENGTH_COST.rest + LENGTH_COST.restPerSample * sampleCount;
}

export function rowsLengthCost(
  length: Length,
  spans: readonly MatchedSpan[],
  isInCase: boolean,
): number {
  if (length === "rest") return restCost(spans.length);
  if (length === "block") return LENGTH_COST.block + LENGTH_COST.blockPerSpan * spans.length;
  const isAlwaysOne = spans.length >= SIGNIFICANT_CASES && spans.every(({ count }) => count === 1);
  if (isAlwaysOne && isInCase && isFormula(length)) return LENGTH_COST.alwaysOne;
  const isNeverRepeated = spans.every(({ count }) => count < 2);
  return (
    (isNeverRepeated ? LENGTH_COST.neverRepeated : 0) +
    (isFormula(length) ? 0 : LENGTH_COST.sentinel)
  );
}

// These costs are small: they only break ties between variables that have the same value.
const VARIABLE_COST = {
  /** Multiplied by a variable's index, since counts come early in an input. */
  perIndex: 0.02,
  /** A variable that an earlier length has named, since each count tends to be used once. */
  reused: 0.2,
  /** The same where the list just before has named it, as the first of two arrays of one length does. */
  reusedAtOnce: 0.19,
  /** A variable before one that is already used, since counts tend to come in the order of their lists. */
  outOfOrder: 0.05,
  /** The first variable as the number of edges, since in `n m` it is the number of vertices. */
  vertexCountAsEdgeCount: 0.1,
};

/** Prices a production's formulas, and their choice of variables. */
export function formulaCost(
  production: Production,
  { preceding }: ParseContext,
  isEdgeList: boolean,
): number {
  const used = preceding
    .flatMap((node) => formulasOf(node.production))
    .flatMap(({ variables }) => variables);
  const orderCost = (variable: number): number => {
    if (used.at(-1) === variable) return VARIABLE_COST.reusedAtOnce;
    if (used.includes(variable)) return VARIABLE_COST.reused;
    return used.some((other) => other > variable) ? VARIABLE_COST.outOfOrder : 0;
  };
  return sum(formulasOf(production), (formula) => {
    const { cost, variables } = formula;
    const choiceCost = sum(variables, (each) => VARIABLE_COST.perIndex * each + orderCost(each));
    used.push(...variables);
    const isVertexCount = isEdgeList && isBareVariable(formula) && variables[0] === 0;
    return cost + choiceCost + (isVertexCount ? VARIABLE_COST.vertexCountAsEdgeCount : 0);
  });
}
