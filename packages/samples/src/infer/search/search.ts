// Finds the cheapest sequences of productions that match every sample to its end. The search is
// best-first, as Dijkstra's is, with a beam: it expands only the cheapest few states at each line.
import { sum } from "../arrays.js";
import { match, remainingLines, type Cursor, type SpansByProduction } from "../grammar/match.js";
import { isFormula, type Length, type Production } from "../grammar/productions.js";
import { proposeCasesLengths, proposeProductions } from "../grammar/proposals.js";
import type { Sample } from "../sample.js";
import type { Typer } from "../texts/typer.js";
import { AFTER_CASES_COST, casesOpeningCost, COST_MARGIN, PRODUCTION_COST } from "./costs.js";
import { nodesFor } from "./nodes.js";
import type { Parse } from "./parse.js";

/** The number of states that have been expanded, for each combination of the samples' line indexes. */
type Beam = Map<string, number>;

/** A parse of the start of the samples. */
interface State extends Parse {
  /** One cursor for each sample. */
  readonly cursors: readonly Cursor[];
  /** Set while the body of cases is being built. `nodes` is then that body, matched against the first case only. */
  readonly openCases?: {
    /** The state in which the cases were opened. */
    readonly outer: State;
    readonly length: Length;
    readonly beam: Beam;
  };
}

/** The limit on the nodes of a parse, and on those of a body of cases. */
const MAX_NODES = 12;
const MAX_EXPANDED_STATES = 3000;

/**
 * More than one state is expanded at a line, since states differ in the variables that they have. The beam
 * is wider in cases: the first case is usually small, so that many wrong bodies fit it as well as the right one.
 */
const BEAM_WIDTH = { topLevel: 6, inCases: 60 };

/** Estimates the work of a match, for the budget. Rows of a known number are free, since they are skipped at once. */
function matchingWork(
  production: Production,
  from: Cursor,
  to: Cursor | undefined,
  spans: SpansByProduction,
): number {
  if (production.kind === "cases") {
    const lineCount = sum(production.body, (inner) =>
      sum(spans.get(inner) ?? [], ({ weight }) => weight),
    );
    return spans.size > 0 ? lineCount / spans.size : 0;
  }
  const isScanned =
    production.kind === "rows" && production.length !== "rest" && !isFormula(production.length);
  return isScanned ? ((to?.lineIndex ?? from.sample.lines.length) - from.lineIndex) / 8 : 0;
}

/** Returns the states that follow from appending a production: none unless it matches in every sample. */
function applyProduction(state: State, production: Production, typer: Typer): State[] {
  const spans: SpansByProduction = new Map();
  const cursors: Cursor[] = [];
  for (const cursor of state.cursors) {
    const next = match(production, cursor, spans);
    typer.budget.spend(matchingWork(production, cursor, next, spans));
    if (!next) return [];
    cursors.push(next);
  }
  const { nodes, openCases } = state;
  // A list that is empty in the first case may have items in a later one, so a body may match no line.
  const hasAdvanced = cursors.some(({ lineIndex }, i) => lineIndex !== state.cursors[i]?.lineIndex);
  if (!hasAdvanced && !openCases) return [];
  const context = {
    preceding: [...(openCases?.outer.nodes ?? []), ...nodes],
    firstLocalVariable: openCases?.outer.cursors[0]?.values.length ?? 0,
  };
  return nodesFor(production, spans, context, typer).map((node) => ({
    ...state,
    nodes: [...nodes, node],
    cost: state.cost + node.cost + (nodes.at(-1)?.body ? AFTER_CASES_COST : 0),
    cursors,
  }));
}

/** Returns the states in which cases start here, with a body that is still empty. */
function startCases(outer: State): State[] {
  const { nodes, cursors, cost } = outer;
  return proposeCasesLengths(cursors, nodes.length < 2).map((length) => ({
    nodes: [],
    cost: cost + casesOpeningCost(length, cursors.length, nodes),
    cursors,
    openCases: { outer, length, beam: new Map() },
  }));
}

/** Takes the body as complete, and matches it against all the cases. */
function finishCases({ nodes, openCases }: State, typer: Typer): State[] {
  const body = nodes.map(({ production }) => production);
  // A body of a single line would only repeat what the production "rows" matches.
  if (!openCases || (body.length < 2 && body[0]?.kind !== "rows")) return [];
  return applyProduction(openCases.outer, { kind: "cases", length: openCases.length, body }, typer);
}

function successors(state: State, typer: Typer): State[] {
  const { nodes, cursors, openCases } = state;
  const productions =
    nodes.length < MAX_NODES ? proposeProductions(cursors, openCases?.length) : [];
  typer.budget.spend(productions.length);
  return [
    ...productions.flatMap((production) => applyProduction(state, production, typer)),
    ...(openCases ? finishCases(state, typer) : startCases(state)),
  ];
}

function isComplete({ openCases, cursors }: State): boolean {
  return !openCases && cursors.every((cursor) => remainingLines(cursor) === 0);
}

/** Counts a state in its beam, or returns false if the beam is full at the state's lines. */
function enterBeam({ cursors, openCases }: State, topLevelBeam: Beam): boolean {
  const beam = openCases?.beam ?? topLevelBeam;
  const key = cursors.map(({ lineIndex }) => lineIndex).join();
  const count = beam.get(key) ?? 0;
  if (count >= (openCases ? BEAM_WIDTH.inCases : BEAM_WIDTH.topLevel)) return false;
  beam.set(key, count + 1);
  return true;
}

/** Inserts a state so that the frontier stays sorted by falling cost, and `pop` gives the cheapest. */
function enqueue(frontier: State[], state: State): void {
  let [low, high] = [0, frontier.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((frontier[middle]?.cost ?? 0) > state.cost) low = middle + 1;
    else high = middle;
  }
  frontier.splice(low, 0, state);
  // The dearer half would hardly be reached before the limit on expanded states is.
  if (frontier.length > 2 * MAX_EXPANDED_STATES) frontier.splice(0, MAX_EXPANDED_STATES);
}

/** Returns the complete parses that were found within the budget, the cheapest first. */
export function search(samples: readonly Sample[], typer: Typer): Parse[] {
  const parses: Parse[] = [];
  const topLevelBeam: Beam = new Map();
  const cursors = samples.map((sample) => ({ sample, lineIndex: 0, values: [] }));
  const frontier: State[] = [{ nodes: [], cost: 0, cursors }];
  let [bestCost, expanded] = [Infinity, 0];
  while (expanded < MAX_EXPANDED_STATES && typer.budget.hasRemaining) {
    const state = frontier.pop();
    // A state still needs a production, so past this cost it leads to no close runner-up.
    if (!state || state.cost > bestCost + COST_MARGIN - PRODUCTION_COST) break;
    if (!enterBeam(state, topLevelBeam)) continue;
    expanded++;
    for (const next of successors(state, typer)) {
      if (isComplete(next)) {
        parses.push(next);
        bestCost = Math.min(bestCost, next.cost);
      } else if (next.cost <= bestCost + COST_MARGIN) enqueue(frontier, next);
    }
  }
  return parses.sort((a, b) => a.cost - b.cost);
}
