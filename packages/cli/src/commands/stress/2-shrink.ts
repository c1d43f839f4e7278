// Phase 2: looks for a smaller input that fails in the same way.
import { shrink } from "#samples/generate";
import { SANDBOX_SECONDS, testGenerated, type SearchContext, type Suspect } from "./context.js";

const MAX_SHRINKING_MS = 10_000;

/** The limit of a run while a timeout is shrunk, when many of the tries use all of it. */
const TIMEOUT_SHRINKING_SECONDS = 0.25;

/** Returns the text of the smallest such input, which may be the suspect's own. */
export async function shrinkSuspect(
  { source: { replay }, tester, progress }: SearchContext,
  { input, size, result }: Suspect,
): Promise<string> {
  if (!replay || !input.trace) return input.text;
  const seconds = result.kind === "timed out" ? TIMEOUT_SHRINKING_SECONDS : SANDBOX_SECONDS;
  const textsByTrace = new Map([[input.trace, input.text]]);
  const deadline = performance.now() + MAX_SHRINKING_MS;
  let hasAnswer = result.answer !== undefined;
  const smallest = await shrink(
    input.trace,
    async (choices) => {
      const candidate = await replay(choices, size, seconds);
      const retest = await testGenerated(tester, candidate, seconds);
      if (!candidate.trace || retest?.kind !== result.kind) return undefined;
      // An input that the reference can answer is complete, and must stay so.
      if (hasAnswer && retest.answer === undefined) return undefined;
      hasAnswer = retest.answer !== undefined;
      progress.shrunkLength = Math.min(progress.shrunkLength ?? Infinity, candidate.text.length);
      textsByTrace.set(candidate.trace, candidate.text);
      return candidate.trace;
    },
    () => performance.now() > deadline,
  );
  return textsByTrace.get(smallest) ?? input.text;
}
