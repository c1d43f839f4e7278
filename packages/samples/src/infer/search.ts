// The cheapest sequences of steps that take all of every sample, by Dijkstra's search.
import { caseLengthsAt, stepsAt } from "./moves.js";
import { NEARLY, openingCost } from "./costs.js";
import { partsFor, type Part } from "./parts.js";
import type { Sample } from "./sample.js";
import { isFormula, take, type Cursor, type Length, type Step, type Takings } from "./steps.js";
import { sum } from "./texts/typed.js";
import type { Typer } from "./texts/typer.js";

export interface Parse {
  readonly parts: readonly Part[];
  readonly cost: number;
}

interface State extends Parse {
  /** One for each sample. */
  readonly cursors: readonly Cursor[];
  /** The parts are the start of a body, which has been tried on the first case alone. */
  readonly inCases?: {
    readonly outer: State;
    readonly length: Length;
    readonly visits: Map<string, number>;
  };
}

const MOST_PARTS = 12;
const MOST_STATES = 3000;

/** States at one place differ in their fields. A first case, being small, shows little of which are right. */
const VISITS = { outside: 6, inCases: 60 };

/** Rows of a known number are passed at once. All else is gone through line by line. */
function workOf(step: Step, from: Cursor, to: Cursor | undefined, takings: Takings): number {
  if (step.kind === "cases") {
    return (
      sum(step.body, (each) => sum(takings.get(each) ?? [], ({ weight }) => weight)) /
        takings.size || 0
    );
  }
  const isScanned = step.kind === "rows" && step.length !== "rest" && !isFormula(step.length);
  return isScanned ? ((to?.at ?? from.sample.lines.length) - from.at) / 8 : 0;
}

function after(state: State, step: Step, typer: Typer): State[] {
  const takings: Takings = new Map();
  const cursors: Cursor[] = [];
  for (const cursor of state.cursors) {
    const next = take(step, cursor, takings);
    typer.spend(workOf(step, cursor, next, takings));
    if (!next) return [];
    cursors.push(next);
  }
  const { parts, inCases } = state;
  if (!inCases && cursors.every(({ at }, i) => at === state.cursors[i]?.at)) return [];
  const earlier = [...(inCases?.outer.parts ?? []), ...parts];
  const first = inCases?.outer.cursors[0]?.values.length ?? 0;
  return partsFor(step, takings, earlier, first, typer).map((part) => ({
    ...state,
    parts: [...parts, part],
    // Cases mostly end the input.
    cost: state.cost + part.cost + (parts.at(-1)?.body ? 5 : 0),
    cursors,
  }));
}

function successors(state: State, typer: Typer): State[] {
  const { parts, cursors, inCases } = state;
  const steps = parts.length < MOST_PARTS ? stepsAt(cursors, inCases?.length) : [];
  typer.spend(steps.length);
  const longer = steps.flatMap((step) => after(state, step, typer));
  if (!inCases) {
    const opened = caseLengthsAt(cursors, parts.length < 2).map((length): State => ({
      parts: [],
      cost: state.cost + openingCost(length, cursors.length, parts),
      cursors,
      inCases: { outer: state, length, visits: new Map() },
    }));
    return [...longer, ...opened];
  }
  const body = parts.map(({ step }) => step);
  // One line that repeats is the step `rows`.
  const isBody = body.length > 1 || body[0]?.kind === "rows";
  return isBody
    ? [...longer, ...after(inCases.outer, { kind: "cases", length: inCases.length, body }, typer)]
    : longer;
}

/** Keeps the dearest first, so that `pop` gives the next. */
function enqueue(queue: State[], state: State): void {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((queue[middle]?.cost ?? 0) > state.cost) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, state);
  if (queue.length > 2 * MOST_STATES) queue.splice(0, MOST_STATES);
}

/** The cheapest first. */
export function search(samples: readonly Sample[], typer: Typer): Parse[] {
  const found: Parse[] = [];
  const outerVisits = new Map<string, number>();
  const queue: State[] = [
    { parts: [], cost: 0, cursors: samples.map((sample) => ({ sample, at: 0, values: [] })) },
  ];
  let best = Infinity;
  for (let states = 0, state; states < MOST_STATES && typer.spend(0) && (state = queue.pop());) {
    if (state.cost > best + NEARLY - 1.5) break;
    const place = state.cursors.map(({ at }) => at).join();
    const visits = state.inCases?.visits ?? outerVisits;
    const count = visits.get(place) ?? 0;
    if (count >= (state.inCases ? VISITS.inCases : VISITS.outside)) continue;
    visits.set(place, count + 1);
    states++;
    for (const next of successors(state, typer)) {
      if (!next.inCases && next.cursors.every(({ sample, at }) => at === sample.lines.length)) {
        found.push(next);
        best = Math.min(best, next.cost);
      } else if (next.cost <= best + NEARLY) enqueue(queue, next);
    }
  }
  return found.sort((a, b) => a.cost - b.cost);
}
