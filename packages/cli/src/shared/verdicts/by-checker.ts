import { abandon, closing, endingOf } from "../process/children.js";
import { realPipes } from "../process/pipes.js";
import { Tail, type Limits } from "./attempt.js";
import type { Case } from "./cases.js";
import { withCopies } from "./copies.js";
import { expectStarted, rulingOf, startHelper, type Helper } from "./helpers.js";
import type { Result } from "./verdict.js";

/** A checker has this long, or as long as the program if that is more. */
const SECONDS = 30;

export function ruleOn(
  output: Buffer,
  each: Case,
  checker: Helper,
  { seconds, signal }: Limits,
): Promise<Pick<Result, "verdict" | "reason" | "remarks">> {
  return withCopies(each, output, async (files) => {
    const child = startHelper(checker, files, ["input", "output", "answer"], await realPipes());
    child.stdin?.destroy();
    const words = new Tail(child.stdout, child.stderr);
    const allowed = Math.max(seconds, SECONDS);
    const timeout = AbortSignal.timeout(Math.ceil(allowed * 1000));
    const giveUp = (): void => abandon(child);
    for (const reason of [timeout, signal]) reason?.addEventListener("abort", giveUp);
    const [ending] = await Promise.all([endingOf(child), closing(child)]);
    for (const reason of [timeout, signal]) reason?.removeEventListener("abort", giveUp);
    expectStarted(checker, ending, words.text);
    const ruling = timeout.aborted
      ? ({ verdict: "?", reason: `the checker was stopped after ${allowed} s` } as const)
      : rulingOf(checker, ending);
    return { ...ruling, remarks: words.text };
  });
}
