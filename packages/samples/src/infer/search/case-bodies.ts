// Searches for the body of cases: the productions that each case matches. The first case is usually
// small, so that many wrong bodies fit it. But where the other cases start is not known until the body
// is. So a partial body is matched at every line that may start a case, and is dropped as soon as too
// few of those matches are left. No text is typed here, which keeps each step cheap.
import { sum } from "../arrays.js";
import type { WorkBudget } from "../budget.js";
import { isRare } from "../grammar/formulas.js";
import { match, remainingLines, type Cursor } from "../grammar/match.js";
import { formulasOf, isFormula, type Length, type Production } from "../grammar/productions.js";
import { proposeNestedCases, proposeProductions } from "../grammar/proposals.js";
import { MAX_FIELDS } from "../texts/lists.js";
import { lowestCostOf, MIN_PRODUCTION_COST, searchCostOf } from "./costs/estimate.js";
import { Frontier } from "./frontier.js";

type Body = readonly Production[];

export interface CasesStart {
  /** One cursor for each sample, at its first case. */
  readonly cursors: readonly Cursor[];
  readonly length: Length;
  /** The limit on the cost of a body, which falls as the caller finds parses. */
  readonly maxCost: () => number;
}

/** A match of a partial body, from the line at `start` to the cursor `end`. */
interface Occurrence {
  readonly start: number;
  readonly end: Cursor;
}

interface State {
  readonly body: Body;
  /** See `searchCostOf`. */
  readonly cost: number;
  /** For each sample, in the order of their starts. The first is in the first case. */
  readonly occurrences: readonly (readonly Occurrence[])[];
}

const MAX_BODY_LENGTH = 12;
const BEAM_WIDTH = 6;
/** The work of keeping one more state. */
const STATE_WORK = 10;
/** In a longer sample, only the first case is matched until the body is complete. */
const MAX_STARTS = 300;
/** The word counts that are tried for rows of which the first case has none. */
const COMMON_WORD_COUNTS = [1, 2, 3, 4];

function possibleStarts(cursor: Cursor): Occurrence[] {
  const lineCount = remainingLines(cursor);
  return Array.from({ length: lineCount > MAX_STARTS ? 1 : Math.max(lineCount, 1) }, (_, i) => ({
    start: cursor.lineIndex + i,
    end: { ...cursor, lineIndex: cursor.lineIndex + i },
  }));
}

/** The number of matches that a body must have in a sample. */
function requiredCount(length: Length, cursor: Cursor, sampleCount: number): number {
  if (remainingLines(cursor) > MAX_STARTS) return 1;
  if (isFormula(length)) return length.evaluate(cursor.values, 0);
  return sampleCount === 1 ? 2 : 1;
}

/** The most occurrences that do not overlap. They are taken from the last one back, which is optimal. */
function countDisjoint(occurrences: readonly Occurrence[]): number {
  let [count, nextStart] = [0, Infinity];
  for (const { start, end } of [...occurrences].reverse()) {
    if (end.lineIndex <= nextStart) [count, nextStart] = [count + 1, start];
  }
  return count;
}

/** Returns the occurrences that the production extends. There are none unless the first case is one. */
function extend(
  occurrences: readonly Occurrence[],
  production: Production,
  budget: WorkBudget,
): Occurrence[] {
  const extended: Occurrence[] = [];
  for (const { start, end: cursor } of occurrences) {
    if (start < (extended[0]?.end.lineIndex ?? 0)) continue;
    budget.spend(production.kind === "fields" || production.kind === "cases" ? 2 : 0.25);
    const end = match(production, cursor);
    if (end) extended.push({ start, end });
    else if (extended.length === 0) break;
  }
  return extended;
}

/** Adds to rows of any width those whose lines have one number of words, which match in far fewer places. */
function withUniformRows(production: Production, cursor: Cursor): Production[] {
  if (production.kind !== "rows" || production.width) return [production];
  const { length } = production;
  const isEmpty = isFormula(length) && length.evaluate(cursor.values, 0) === 0;
  const nextWordCount = cursor.sample.lines[cursor.lineIndex]?.wordCount ?? 1;
  const wordCounts = isEmpty ? COMMON_WORD_COUNTS : [nextWordCount];
  return [
    production,
    ...wordCounts
      .filter((each) => each <= MAX_FIELDS)
      .map((wordCount) => ({ ...production, wordCount })),
  ];
}

function positionsOf({ occurrences }: State): string {
  return occurrences
    .map((each) => each.map(({ start, end }) => `${start}-${end.lineIndex}`))
    .join(";");
}

function* searchBodies(
  { cursors, length, maxCost }: CasesStart,
  budget: WorkBudget,
  allowsRare: boolean,
): Generator<Body> {
  const required = cursors.map((cursor) => requiredCount(length, cursor, cursors.length));
  const frontier = new Frontier<State>(BEAM_WIDTH, positionsOf);
  frontier.add({ body: [], cost: 0, occurrences: cursors.map(possibleStarts) });
  for (let state; budget.hasRemaining && (state = frontier.takeCheapest());) {
    const { body, cost, occurrences } = state;
    const lowestCost = lowestCostOf(body);
    if (lowestCost > maxCost()) continue;
    yield body;
    if (body.length === MAX_BODY_LENGTH || lowestCost + MIN_PRODUCTION_COST > maxCost()) continue;
    const inFirstCase = occurrences.map(([first]) => first?.end as Cursor);
    const productions = [
      ...proposeProductions(inFirstCase, length, allowsRare).flatMap((production) =>
        withUniformRows(production, inFirstCase[0] as Cursor),
      ),
      ...proposeNestedCases(inFirstCase, cursors[0]?.values.length ?? 0),
    ];
    budget.spend(productions.length + sum(occurrences, (each) => each.length));
    for (const production of productions) {
      const extended: Occurrence[][] = [];
      const isRepeated = occurrences.every((each, i) => {
        extended[i] = extend(each, production, budget);
        return countDisjoint(extended[i]) >= (required[i] ?? 1);
      });
      if (!isRepeated) continue;
      budget.spend(STATE_WORK);
      const next = {
        body: [...body, production],
        cost: cost + searchCostOf(production),
        occurrences: extended,
      };
      if (lowestCostOf(next.body) <= maxCost()) frontier.add(next);
    }
  }
}

/**
 * Yields the bodies that may repeat, for as long as the budget lasts. Those with no rare formula come first:
 * a step of their search has a tenth of the choices, so it finds far longer bodies.
 */
export function* caseBodies(start: CasesStart, budget: WorkBudget): Generator<Body> {
  yield* searchBodies(start, budget.share(0.5), false);
  for (const body of searchBodies(start, budget, true)) {
    if (body.flatMap(formulasOf).some(isRare)) yield body;
  }
}
