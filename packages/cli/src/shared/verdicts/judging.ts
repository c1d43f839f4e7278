// How cases are to be judged: by the options, then by problem.json, then by default.
import type { Facts } from "../cache/facts.js";
import type { Limits } from "./attempt.js";
import type { Comparison } from "./compare.js";
import { helperOf, type Helper } from "./helpers.js";
import { readProblem, type Problem } from "./problem.js";

export interface JudgingOptions extends Omit<Problem, "name" | "url"> {
  readonly stackSize: number;
  readonly judge?: string;
  readonly checker?: string;
}

export interface Judging {
  readonly limits: Limits;
  readonly comparison: Comparison;
  readonly judge: Helper | undefined;
  readonly checker: Helper | undefined;
}

const SECONDS = 10;

/** Past the size of the expected output. */
const MOST_OUTPUT = 64 * 2 ** 20;

function compareOf({ compare, tolerance }: Problem): Problem["compare"] {
  return compare ?? (tolerance === undefined ? undefined : "tokens");
}

/** Under `--watch`, `facts` get the files that it rests on, and `signal` ends a case. */
export function judgingOf(
  program: string,
  options: JudgingOptions,
  facts?: Facts,
  signal?: AbortSignal,
): Judging {
  const problem = readProblem(program, facts);
  const {
    timeLimit = SECONDS,
    memoryLimit,
    tolerance,
    ignoreCase = false,
    stackSize,
    judge,
    checker,
  } = { ...problem, ...options };
  return {
    limits: {
      seconds: timeLimit,
      megabytes: memoryLimit,
      outputBytes: MOST_OUTPUT,
      stackSize,
      signal,
    },
    comparison: {
      compare: compareOf(options) ?? compareOf(problem) ?? "lines",
      ignoreCase,
      tolerance,
    },
    judge: judge === undefined ? undefined : helperOf("judge", judge, facts),
    checker: checker === undefined ? undefined : helperOf("checker", checker, facts),
  };
}
