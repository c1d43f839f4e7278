// Ranks the types that may read some samples. Only the real reader can tell which of them do.
import { WorkBudget } from "./budget.js";
import { linesOf } from "./lines.js";
import { logCandidates } from "./logs/candidates.js";
import { declarationsOf } from "./print/declarations.js";
import type { Candidate } from "./print/members.js";
import { sampleOf, type Sample } from "./sample.js";
import { COST_MARGIN } from "./search/costs/units.js";
import { search } from "./search/search.js";
import { describeMisfit, tableCandidates } from "./tables/candidates.js";
import { detectTables } from "./tables/detect.js";
import { asJson } from "./texts/json.js";
import { Typer } from "./texts/typer.js";

/** The limits on the nesting of types in a line. Each is one search, in case the reader refuses the richer types. */
const TYPE_DEPTHS = [4, 2, 1, 0];
const WORK_PER_SEARCH = 2_000_000;
/** Many parses print as the same type, so more are printed than become candidates. */
const PARSES_PER_SEARCH = 20;
const CANDIDATES_PER_SEARCH = 3;
const MAX_TABLES = 2;

/** A byte order mark at the start, or the end-of-file mark of DOS at the end. The reader skips both. */
// eslint-disable-next-line no-control-regex
const FILE_MARKS = /^\ufeff|\x1a[\x1a\r\n]{0,127}$/g;

function* searchCandidates(samples: readonly Sample[], maxDepth: number): Generator<Candidate> {
  const seen = new Set<string>();
  const best = search(samples, new Typer(maxDepth, new WorkBudget(WORK_PER_SEARCH)))
    .slice(0, PARSES_PER_SEARCH)
    .map(({ nodes, cost }) => ({ declarations: declarationsOf(nodes), cost }))
    .filter(({ declarations }) => seen.size < seen.add(JSON.stringify(declarations)).size)
    .slice(0, CANDIDATES_PER_SEARCH);
  for (const [i, { declarations, cost }] of best.entries()) {
    const nextCost = best[i + 1]?.cost ?? Infinity;
    yield { ...declarations, hasCloseRunnerUp: nextCost <= cost + COST_MARGIN };
  }
}

/** Yields the likeliest candidate first, and searches only when asked for more. The last candidate reads any text. */
export function* candidatesFor(texts: readonly string[]): Generator<Candidate> {
  const contents = texts.map((text) => text.replace(FILE_MARKS, ""));
  const json = asJson(contents);
  if (json) yield { members: [{ name: "data", type: json.code }], aliases: [] };
  const lines = contents.map(linesOf);
  let tableCount = 0;
  let notes: string[] | undefined;
  for (const table of detectTables(lines)) {
    if (table.misfit !== undefined) notes ??= describeMisfit(table.header, table.misfit);
    else {
      yield* tableCandidates(table);
      if (++tableCount === MAX_TABLES) break;
    }
  }
  yield* logCandidates(lines);
  const samples = lines.map(sampleOf);
  for (const maxDepth of TYPE_DEPTHS) {
    for (const candidate of searchCandidates(samples, maxDepth)) {
      yield { ...candidate, notes: [...(notes ?? []), ...(candidate.notes ?? [])] };
    }
  }
  yield { members: [{ name: "lines", type: "Line[]" }], aliases: [], notes };
}
