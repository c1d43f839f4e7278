// The cost of a production, apart from the type of its text. The parse with the least total cost
// wins, and the unit is the cost of writing one scalar. A span is one match of a production, and a
// variable is a field of an earlier line, which may give a length. Each comment says why a cost
// exists; the amounts were fitted to the inputs of contests and puzzles.
import { allEqual, sum } from "../arrays.js";
import { isBareVariable, type Formula } from "../grammar/formulas.js";
import type { MatchedSpan, SpansByProduction } from "../grammar/match.js";
import {
  formulasOf,
  isFormula,
  type CasesProduction,
  type Length,
  type Production,
  type RowsProduction,
} from "../grammar/productions.js";
import { MAX_FIELDS } from "../texts/lists.js";
import { looksLikeEdges } from "./edges.js";
import type { ParseContext, ParseNode } from "./parse.js";

/** The cost of any production, so that a parse with fewer of them wins. */
export const PRODUCTION_COST = 1.5;

/** A type or a parse that costs at most this much more than the best is kept as a runner-up. */
export const COST_MARGIN = 1.2;

/** The cost of a production that directly follows cases, since those mostly end the input. */
export const AFTER_CASES_COST = 5;

/** The cost of the type of a production that matched no line, since that type is a guess. */
export const GUESSED_TYPE_COST = 2;

const LENGTH_COST = {
  /** Running to the end of input, which always fits, and so must lose to a count that does. */
  rest: 3,
  /** Each sample that runs to the end, since nothing explains its number of lines. */
  restPerSample: 2.5,
  /** Ending at a blank line, which is better evidence than the end of input, but worse than a count. */
  block: 2.5,
  /** Each block, whose number of lines is explained only by where the blank line is. */
  blockPerSpan: 0.3,
  /** Ending at a sentinel, since a line such as `0` may well be data. */
  sentinel: 4.5,
  /** A count or a sentinel for rows of which there are never two, and which so show no repetition. */
  neverRepeated: 1,
};

function restCost(sampleCount: number): number {
  return LENGTH_COST.rest + LENGTH_COST.restPerSample * sampleCount;
}

function rowsLengthCost(length: Length, spans: readonly MatchedSpan[]): number {
  if (length === "rest") return restCost(spans.length);
  if (length === "block") return LENGTH_COST.block + LENGTH_COST.blockPerSpan * spans.length;
  const isNeverRepeated = spans.every(({ count }) => count < 2);
  return (
    (isNeverRepeated ? LENGTH_COST.neverRepeated : 0) +
    (isFormula(length) ? 0 : LENGTH_COST.sentinel)
  );
}

// A small width that never changes may fit a formula by chance, when the rows are really tuples. Such a
// width costs 1 for each word, as a tuple does, up to a limit.
const WIDTH_COST = {
  /** The limit for a bare variable, whose first word is free too. It is low, since matrices are common. */
  maxForVariable: 1.4,
  /** The limit for any other formula, and for rows that look like edges, which are tuples far more often. */
  maxForOthers: 5,
  /** A matrix whose height is a rare formula, since two matrices are likelier than one of twice the height. */
  rareHeight: 2,
};

/** The cost of `m-1`, the dearest formula that is common as the height of a matrix. */
const MAX_COMMON_FORMULA_COST = 1.5;

function constantWidthCost(
  width: Formula,
  spans: readonly MatchedSpan[],
  { firstLocalVariable }: ParseContext,
): number {
  // Two lines of each span are enough to tell a triangle from a rectangle.
  const wordCounts = spans.flatMap(({ lines }) => lines.slice(0, 2).map((line) => line.wordCount));
  const [wordCount = 0] = wordCounts;
  if (!allEqual(wordCounts) || wordCount > MAX_FIELDS) return 0;
  return isBareVariable(width) && !looksLikeEdges(spans, firstLocalVariable)
    ? Math.min(wordCount - 1, WIDTH_COST.maxForVariable)
    : Math.min(wordCount, WIDTH_COST.maxForOthers);
}

function widthCost(
  { length, width }: RowsProduction,
  spans: readonly MatchedSpan[],
  context: ParseContext,
): number {
  if (!width) return 0;
  const hasRareHeight = isFormula(length) && length.cost > MAX_COMMON_FORMULA_COST;
  return constantWidthCost(width, spans, context) + (hasRareHeight ? WIDTH_COST.rareHeight : 0);
}

const BLANK_LINE_COST = {
  /** Each blank line that a production does not explain. It is high, since a blank line usually ends something. */
  uncounted: 5,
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

// These costs are small: they only break ties between variables that have the same value.
const VARIABLE_COST = {
  /** Multiplied by a variable's index, since counts come early in an input. */
  perIndex: 0.02,
  /** A variable that an earlier length has named, since each count tends to be used once. */
  reused: 0.2,
  /** A variable before one that is already used, since counts tend to come in the order of their lists. */
  outOfOrder: 0.05,
  /** The first variable as the number of edges, since in `n m` it is the number of vertices. */
  vertexCountAsEdgeCount: 0.1,
};

/** Prices a production's formulas, and their choice of variables. */
function formulaCost(
  production: Production,
  { preceding }: ParseContext,
  isEdgeList: boolean,
): number {
  const used = preceding
    .flatMap((node) => formulasOf(node.production))
    .flatMap(({ variables }) => variables);
  const orderCost = (variable: number): number => {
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

/** The cost of a third line of fields in a row, in a lone sample: the lines may be a list whose length varies. */
const THIRD_FIELDS_LINE_COST = 2.5;

function isThirdFieldsLine(
  production: Production,
  { preceding, firstLocalVariable }: ParseContext,
): boolean {
  const lastThree = [...preceding.slice(-2).map((node) => node.production), production];
  return (
    firstLocalVariable === 0 &&
    lastThree.length === 3 &&
    lastThree.every(({ kind }) => kind === "fields")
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
    (production.kind === "rows"
      ? rowsLengthCost(production.length, spans) + widthCost(production, spans, context)
      : 0)
  );
}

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
};

/** Returns the part of the cost of cases that is known before their body is. */
export function casesOpeningCost(
  length: Length,
  sampleCount: number,
  preceding: readonly ParseNode[],
): number {
  if (length === "rest") return PRODUCTION_COST + restCost(sampleCount);
  if (!isFormula(length)) return PRODUCTION_COST;
  const isCountAlone = preceding.length === 1 && preceding[0]?.type.extent === "word";
  if (!isCountAlone) return PRODUCTION_COST + CASES_COST.countAmongOthers;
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
  const isSetApart = spans
    .get(body[0] as Production)
    ?.some(({ lines }) => lines[0]?.followsBlankLine);
  return (
    casesOpeningCost(length, spans.get(production)?.length ?? 0, context.preceding) +
    (isFormula(length) || hasOwnCount || isSetApart ? 0 : CASES_COST.unmarked) +
    formulaCost(production, context, false)
  );
}
