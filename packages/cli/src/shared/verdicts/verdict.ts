import { describeEnding, type Ending } from "../process/children.js";
import type { Report } from "../process/orders.js";
import type { Attempt, Limits } from "./attempt.js";
import type { Difference } from "./compare.js";

/** All that is shown of a case, as plain data. With no verdict, it had no expected output. */
export interface Result extends Report {
  readonly verdict: "AC" | "WA" | "RE" | "TLE" | undefined;
  readonly milliseconds: number;
  readonly reason?: string;
  readonly difference?: Difference;
  readonly output?: string;
  readonly stderr?: string;
  /** The end of an exchange with a judge, and what that wrote to stderr. */
  readonly dialogue?: readonly { readonly speaker: "program" | "judge"; readonly text: string }[];
  readonly remarks?: string;
}

/** The result, if the run failed whatever it printed. */
export function failureOf(
  attempt: Attempt,
  ending: Ending,
  { seconds, outputBytes }: Limits,
): Result | undefined {
  const { stoppedFor, milliseconds } = attempt;
  const stderr = attempt.stderr.text;
  if (stoppedFor === "time") {
    return { verdict: "TLE", milliseconds, reason: `stopped after ${seconds} s`, stderr };
  }
  if (stoppedFor === "output") {
    return {
      verdict: "RE",
      milliseconds,
      reason: `stopped after ${Math.floor(outputBytes / 2 ** 20)} MiB of output`,
    };
  }
  return ending.status === 0
    ? undefined
    : { verdict: "RE", milliseconds, reason: describeEnding(ending), stderr, ...attempt.report };
}
