// The parse with the least total cost wins, and the unit is the cost of writing one scalar. This folder has the
// costs of a production, apart from the type of its text. A span is one match of a production, and a
// variable is a field of an earlier line, which may give a length. Each comment says why a cost
// exists; the amounts were fitted to the inputs of contests and puzzles.

/** The cost of any production, so that a parse with fewer of them wins. */
export const PRODUCTION_COST = 1.5;

/** A type or a parse that costs at most this much more than the best is kept as a runner-up. */
export const COST_MARGIN = 1.2;

/** The cost of a production that directly follows cases, since those mostly end the input. */
export const AFTER_CASES_COST = 5;

/** The cost of the type of a production that matched no line, since that type is a guess. */
export const GUESSED_TYPE_COST = 2;
