// The search for a small failing input, as three phases: generate, shrink, confirm.
import { generateSuspects } from "./1-generate.js";
import { shrinkSuspect } from "./2-shrink.js";
import { confirmFailure } from "./3-confirm.js";
import type { SearchContext } from "./context.js";
import { growingSizes } from "./sizes.js";
import type { TestResult } from "./tester.js";

/** Returns the first failure that separate processes confirm, or `undefined` after `cases` inputs. */
export async function search(
  context: SearchContext,
  cases: number,
): Promise<TestResult | undefined> {
  const { tester, progress } = context;
  const sizes = growingSizes(cases);
  for await (const suspect of generateSuspects(context, sizes, cases)) {
    progress.foundLength = suspect.input.text.length;
    const smallest = await shrinkSuspect(context, suspect);
    const failure = await confirmFailure(context, suspect, smallest);
    if (failure) return failure;

    // A false alarm. A run that was only slow says nothing against the sandbox.
    const { kind, referenceFailure } = suspect.result;
    if (kind === "timed out" || referenceFailure?.isTimeout) sizes.keepBelow(suspect.size);
    else tester.trustsSandbox = false;
    delete progress.foundLength;
  }
  return undefined;
}
