import { abandon, closing, endingOf } from "../process/children.js";
import { createPipes } from "../process/pipes.js";
import { Tail, type Limits } from "./program-run.js";
import type { TestCase } from "./cases.js";
import { withCopies } from "./case-files.js";
import { expectStarted, rulingOf, startHelper, type Tool } from "./tools.js";
import type { CaseResult } from "./verdict.js";

/** A checker has this long, or as long as the program if that is more. */
const SECONDS = 30;

export function ruleOn(
  output: Buffer,
  each: TestCase,
  checker: Tool,
  { seconds, signal }: Limits,
): Promise<Pick<CaseResult, "verdict" | "reason" | "toolLog">> {
  return withCopies(each, output, async (files) => {
    const child = startHelper(checker, files, ["input", "output", "answer"], await createPipes());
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
    return { ...ruling, toolLog: words.text };
  });
}
