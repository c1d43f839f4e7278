// What the phases of a search share.
import type { ResourceLimits } from "../../shared/process/limits.js";
import { isDiscarded } from "../../shared/sandbox/marker-inputs.js";
import type { GeneratedInput, InputSource } from "./input-sources.js";
import type { Progress } from "./progress.js";
import type { Tester, TestResult } from "./tester.js";

export interface SearchContext {
  readonly source: InputSource;
  readonly tester: Tester;
  readonly limits: ResourceLimits;
  readonly progress: Progress;
}

/** An input that has failed a test, which separate processes have yet to confirm. */
export interface Suspect {
  readonly input: GeneratedInput;
  readonly size: number;
  readonly result: TestResult;
}

/** The limit of a run in a sandbox. The inputs are small, so a longer run is worth a process of its own. */
export const SANDBOX_SECONDS = 1;

/** Gives `undefined` for an input that was discarded as it was generated. */
export async function testGenerated(
  tester: Tester,
  { text, outcome, programRun }: GeneratedInput,
  seconds: number,
): Promise<TestResult | undefined> {
  return isDiscarded(outcome) ? undefined : tester.test(text, seconds, programRun);
}
