// Finds the cheapest sequences of productions that match every sample to its end. The search is
// best-first, with a beam: it expands only the cheapest few states at each line.
import { sum } from "../arrays.js";
import { match, remainingLines, type Cursor, type SpansByProduction } from "../grammar/match.js";
import { isFormula, type Length, type Production } from "../grammar/productions.js";
import { proposeCasesLengths, proposeProductions } from "../grammar/proposals.js";
import type { Sample } from "../sample.js";
import type { Typer } from "../texts/typer.js";
import { caseBodies } from "./case-bodies.js";
import { casesOpeningCost, isLoneCount } from "./costs/cases.js";
import { AFTER_CASES_COST, COST_MARGIN, PRODUCTION_COST } from "./costs/units.js";
import { Frontier } from "./frontier.js";
import { nodesFor } from "./nodes.js";
import type { Parse } from "./parse.js";

/** A parse of the start of the samples. */
interface State extends Parse {
  /** One cursor for each sample. */
  readonly cursors: readonly Cursor[];
}

const MAX_NODES = 12;
const MAX_EXPANDED_STATES = 3000;

/** More than one state is expanded at a line, since states differ in the variables that they have. */
const BEAM_WIDTH = 6;

/** The share of the remaining budget that one search for cases gets. A lone first number so often counts them. */
const CASES_SHARE = { afterLoneCount: 0.6, elsewhere: 0.02 };

/** The limit on the bodies that are typed although their cases do not end the input. Most bodies are such. */
const MAX_UNFINISHED_BODIES = 12;

/** Estimates the work of a match, for the budget. Rows of a known number are free, since they are skipped at once. */
function matchingWork(production: Production, from: Cursor, to: Cursor | undefined): number {
  const lineCount = (to?.lineIndex ?? from.sample.lines.length) - from.lineIndex;
  if (production.kind === "cases") return to ? lineCount / 2 : 0;
  const isScanned =
    production.kind === "rows" && production.length !== "rest" && !isFormula(production.length);
  return isScanned ? lineCount / 8 : 0;
}

function areAtEnd(cursors: readonly (Cursor | undefined)[]): boolean {
  return cursors.every((cursor) => cursor && remainingLines(cursor) === 0);
}

function costPerLine({ cost, cursors }: State): number {
  return cost / sum(cursors, ({ lineIndex }) => lineIndex);
}

class Search {
  private readonly parses: Parse[] = [];
  private readonly expanded = new Set<State>();
  private readonly frontier = new Frontier<State>(BEAM_WIDTH, ({ cursors }) =>
    cursors.map(({ lineIndex }) => lineIndex).join(),
  );
  /** A parse that costs more than this is neither the best nor a close runner-up. */
  private maxCost = Infinity;

  constructor(private readonly typer: Typer) {}

  run(samples: readonly Sample[]): Parse[] {
    const { frontier, typer } = this;
    const cursors = samples.map((sample) => ({ sample, lineIndex: 0, values: [] }));
    // Where lines are dear, the budget may run out among the ways to parse the first few. So one parse is
    // first made greedily, by the cost for each line, which also gives the search a bound.
    let greedy: State | undefined = { nodes: [], cost: 0, cursors };
    while (greedy) [greedy] = this.expand(greedy).sort((a, b) => costPerLine(a) - costPerLine(b));
    for (let i = 0; i < MAX_EXPANDED_STATES && typer.budget.hasRemaining; i++) {
      const state = frontier.takeCheapest();
      if (!state || state.cost + PRODUCTION_COST > this.maxCost) break;
      this.expand(state);
    }
    return this.parses.sort((a, b) => a.cost - b.cost);
  }

  /** Adds the successors of a state to the frontier, once, and returns them. */
  private expand(state: State): State[] {
    if (state.nodes.length === MAX_NODES || this.expanded.has(state)) return [];
    this.expanded.add(state);
    const productions = proposeProductions(state.cursors, undefined);
    this.typer.budget.spend(productions.length);
    const successors = [
      ...productions.flatMap((production) => this.append(state, production)),
      ...proposeCasesLengths(state.cursors, state.nodes.length < 2).flatMap((length) =>
        this.appendCases(state, length),
      ),
    ].filter(({ cost }) => cost <= this.maxCost);
    for (const successor of successors) this.frontier.add(successor);
    return successors;
  }

  /** Returns the states that follow from a production, if it matches in every sample. Complete ones become parses. */
  private append(state: State, production: Production): State[] {
    const spans: SpansByProduction = new Map();
    const cursors: Cursor[] = [];
    for (const cursor of state.cursors) {
      const next = match(production, cursor, spans);
      this.typer.budget.spend(matchingWork(production, cursor, next));
      if (!next) return [];
      cursors.push(next);
    }
    if (cursors.every(({ lineIndex }, i) => lineIndex === state.cursors[i]?.lineIndex)) return [];
    const { nodes } = state;
    const context = { preceding: nodes, firstLocalVariable: 0 };
    const states = nodesFor(production, spans, context, this.typer).map((node) => ({
      nodes: [...nodes, node],
      cost: state.cost + node.cost + (nodes.at(-1)?.body ? AFTER_CASES_COST : 0),
      cursors,
    }));
    if (!areAtEnd(cursors)) return states;
    this.parses.push(...states);
    this.maxCost = Math.min(this.maxCost, ...states.map(({ cost }) => cost + COST_MARGIN));
    return [];
  }

  private appendCases(state: State, length: Length): State[] {
    const { nodes, cursors } = state;
    const openingCost = state.cost + casesOpeningCost(length, cursors.length, nodes);
    const isCounted = isFormula(length) && isLoneCount(nodes);
    const budget = this.typer.budget.share(CASES_SHARE[isCounted ? "afterLoneCount" : "elsewhere"]);
    const states: State[] = [];
    let unfinishedBodies = 0;
    const maxCost = (): number => this.maxCost - openingCost;
    for (const body of caseBodies({ cursors, length, maxCost }, budget)) {
      // A body of a single line would only repeat what the production "rows" matches.
      if (body.length < 2 && body[0]?.kind !== "rows") continue;
      const production: Production = { kind: "cases", length, body };
      const ends = cursors.map((cursor) => match(production, cursor));
      budget.spend(sum(cursors, (cursor) => Math.min(remainingLines(cursor), 100)) / 2);
      if (ends.includes(undefined)) continue;
      if (areAtEnd(ends) || ++unfinishedBodies <= MAX_UNFINISHED_BODIES) {
        states.push(...this.append(state, production));
      }
    }
    return states;
  }
}

/** Returns the complete parses that were found within the budget, the cheapest first. */
export function search(samples: readonly Sample[], typer: Typer): Parse[] {
  return new Search(typer).run(samples);
}
