import { readFileSync } from "node:fs";
import { decodeOutput, decodeTextFile } from "../base/decode.js";
import type { CompiledProgram } from "../cache/programs.js";
import { createPipes } from "../process/pipes.js";
import type { TestCase } from "./cases.js";
import { runChecker } from "./checker.js";
import { firstDifference } from "./compare.js";
import type { JudgingSettings } from "./judging.js";
import { ProgramRun } from "./program-run.js";
import type { CaseResult } from "./verdict.js";

/** Runs a case, and gives its output to the checker, or else compares it with the expected one. */
export async function runBatchCase(
  compiled: CompiledProgram,
  testCase: TestCase,
  { limits, comparison, checker }: JudgingSettings,
): Promise<CaseResult> {
  const answer = testCase.expected === undefined ? undefined : readFileSync(testCase.expected);
  const outputBytes = limits.outputBytes + (answer?.length ?? 0);
  const run = new ProgramRun(
    compiled,
    testCase.input,
    { ...limits, outputBytes },
    await createPipes(),
  );
  const chunks: Buffer[] = [];
  run.child.stdout?.on("data", (bytes: Buffer) => chunks.push(bytes));
  const failure = run.failure(await run.exit);
  const { details } = run;
  if (failure) return { ...details, ...failure };

  const bytes = Buffer.concat(chunks);
  const output = decodeOutput(bytes);
  if (checker) {
    return { ...details, output, ...(await runChecker(checker, testCase, bytes, limits)) };
  }
  if (!answer) {
    return {
      ...details,
      verdict: undefined,
      reason: "no expected output",
      output,
      unread: undefined,
    };
  }
  const difference = firstDifference(decodeTextFile(answer), output, comparison);
  return difference
    ? { ...details, verdict: "WA", reason: `line ${difference.line} differs`, difference }
    : { ...details, verdict: "AC" };
}
