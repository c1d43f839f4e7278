// Phase 3: repeats a failure in separate processes, since a sandbox may have caused it.
import { commandError } from "../../shared/base/errors.js";
import { escapeInvisible } from "../../shared/base/terminal.js";
import type { SearchContext, Suspect } from "./context.js";
import { isFailure, type TestResult } from "./tester.js";

/** Tries the shrunk input, and then the original. Returns the first failure, if either fails. */
export async function confirmFailure(
  { tester }: SearchContext,
  { input: { text: original, outcome } }: Suspect,
  shrunk: string,
): Promise<TestResult | undefined> {
  for (const text of new Set([shrunk, original])) {
    const result = await tester.testInProcesses(text);
    // An input ends where the run that generated it did. A run that gets further finds it incomplete.
    if (result.hasRunOutOfInput && outcome.kind === "crashed") {
      throw commandError(
        `the program fails only while its input is being made: ${escapeInvisible(outcome.reason)}. Use --generator`,
      );
    }
    const isIncomplete = result.hasRunOutOfInput && outcome.kind === "timed out";
    if (isFailure(result) && !isIncomplete) return result;
  }
  return undefined;
}
