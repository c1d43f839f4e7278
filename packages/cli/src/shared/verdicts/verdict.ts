import { describeExit, type Exit } from "../process/children.js";
import type { Attempt, Limits, Observed } from "./program-run.js";
import type { Difference } from "./compare.js";

/** All that is shown of a case, as plain data. */
export interface CaseResult extends Observed {
  /** `undefined` if no output was expected, and "?" if a checker or a judge itself failed. */
  readonly verdict: "AC" | "WA" | "RE" | "TLE" | "MLE" | "?" | undefined;
  readonly reason?: string;
  readonly difference?: Difference;
  readonly output?: string;
  /** The end of an exchange with a judge, and the words of a judge or a checker. */
  readonly transcript?: readonly { readonly speaker: "program" | "judge"; readonly text: string }[];
  readonly toolLog?: string;
}

type Failing = Pick<CaseResult, "verdict" | "reason"> & Partial<Observed>;

export function limitPassed(
  { stoppedFor, observed }: Attempt,
  { seconds, megabytes, outputBytes }: Limits,
): Failing | undefined {
  if ((observed.megabytes ?? 0) > (megabytes ?? Infinity)) {
    return { verdict: "MLE", reason: `more than ${megabytes} MB` };
  }
  if (stoppedFor === "time") return { verdict: "TLE", reason: `stopped after ${seconds} s` };
  if (stoppedFor !== "output") return undefined;
  return {
    verdict: "RE",
    reason: `stopped after ${Math.floor(outputBytes / 2 ** 20)} MiB of output`,
    stderr: "",
  };
}

/** Why the run failed whatever it printed, if it did. */
export function failureOf(attempt: Attempt, ending: Exit, limits: Limits): Failing | undefined {
  const crash: Failing = { verdict: "RE", reason: describeExit(ending) };
  return limitPassed(attempt, limits) ?? (ending.status === 0 ? undefined : crash);
}
