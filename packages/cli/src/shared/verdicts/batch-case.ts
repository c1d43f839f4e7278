import { readFileSync } from "node:fs";
import type { CompiledProgram } from "../cache/programs.js";
import { createPipes } from "../process/pipes.js";
import { Attempt } from "./program-run.js";
import { ruleOn } from "./checker.js";
import type { TestCase } from "./cases.js";
import { firstDifference } from "./compare.js";
import { decodeOutput, decodeTextFile } from "../base/decode.js";
import type { JudgingSettings } from "./judging.js";
import { failureOf, type CaseResult } from "./verdict.js";

/** Runs a case, and gives its output to the checker, or else compares it with the expected one. */
export async function runBatchCase(
  compiled: CompiledProgram,
  each: TestCase,
  { limits: given, comparison, checker }: JudgingSettings,
): Promise<CaseResult> {
  const answer = each.expected === undefined ? undefined : readFileSync(each.expected);
  const limits = { ...given, outputBytes: given.outputBytes + (answer?.length ?? 0) };
  const attempt = new Attempt(compiled, each.input, limits, await createPipes());
  const chunks: Buffer[] = [];
  attempt.child.stdout?.on("data", (bytes: Buffer) => chunks.push(bytes));
  const ending = await attempt.ending.finally(() => attempt.finish());
  const failure = failureOf(attempt, ending, limits);
  const { observed } = attempt;
  if (failure) return { ...observed, ...failure };

  const bytes = Buffer.concat(chunks);
  const output = decodeOutput(bytes);
  if (checker) return { ...observed, output, ...(await ruleOn(bytes, each, checker, limits)) };
  if (!answer) {
    return {
      ...observed,
      verdict: undefined,
      reason: "no expected output",
      output,
      unread: undefined,
    };
  }
  const difference = firstDifference(decodeTextFile(answer), output, comparison);
  return difference
    ? { ...observed, verdict: "WA", reason: `line ${difference.line} differs`, difference }
    : { ...observed, verdict: "AC" };
}
