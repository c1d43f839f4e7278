// All that is shown of a case, as plain data.
import type { ExitReport } from "../process/launch-request.js";
import type { Difference } from "./compare.js";

export interface Ruling {
  /** `undefined` if no output was expected, and "?" if a checker or a judge itself failed. */
  readonly verdict: "AC" | "WA" | "RE" | "TLE" | "MLE" | "?" | undefined;
  readonly reason?: string;
}

/** What was measured of the program's run, whatever its verdict. */
export interface RunDetails extends ExitReport {
  readonly milliseconds: number;
  readonly stderr: string;
}

/** What one side of an interactive case has written since the other last did. */
export interface Turn {
  readonly speaker: "program" | "judge";
  readonly text: string;
}

export interface CaseResult extends Ruling, RunDetails {
  readonly difference?: Difference;
  readonly output?: string;
  /** The last turns of an interactive case. */
  readonly transcript?: readonly Turn[];
  /** What the judge or the checker has printed about the case, and then its judgemessage.txt. */
  readonly toolLog?: string;
}
