import { describeTimeout, type ResourceLimits } from "../process/limits.js";
import { OutputTail } from "../process/output-tail.js";
import { createPipes } from "../process/pipes.js";
import { withCaseFiles } from "./case-files.js";
import type { TestCase } from "./cases.js";
import { withJudgeMessage } from "./feedback.js";
import { rulingOf } from "./ruling.js";
import { spawnWithFiles, waitForTool, type Tool } from "./tools.js";
import type { Ruling } from "./verdict.js";

/** A checker has this long, or as long as the program if that is more. */
const MIN_CHECKER_SECONDS = 30;

/** Asks the checker for its ruling on an output of the program. */
export function runChecker(
  checker: Tool,
  testCase: TestCase,
  output: Buffer,
  limits: ResourceLimits,
): Promise<Ruling & { readonly toolLog: string }> {
  return withCaseFiles(testCase, output, async (files) => {
    const child = spawnWithFiles(
      checker,
      files,
      ["input", "output", "answer"],
      await createPipes(),
    );
    child.stdin?.destroy();
    const log = new OutputTail(child.stdout, child.stderr);
    const seconds = Math.max(limits.seconds, MIN_CHECKER_SECONDS);
    const { exit, stopReason } = await waitForTool(checker, child, log, {
      seconds,
      signal: limits.signal,
    });
    const ruling: Ruling =
      stopReason === "time"
        ? { verdict: "?", reason: `the checker was ${describeTimeout(seconds)}` }
        : rulingOf(checker, exit, log.text);
    return { ...ruling, toolLog: withJudgeMessage(log.text, files) };
  });
}
