import { readFileSync } from "node:fs";
import type { Compiled } from "../cache/programs.js";
import { realPipes } from "../process/pipes.js";
import { Attempt } from "./attempt.js";
import { ruleOn } from "./by-checker.js";
import type { Case } from "./cases.js";
import { firstDifference } from "./compare.js";
import { decodeOutput, decodeSample } from "../base/decode.js";
import type { Judging } from "./judging.js";
import { failureOf, type Result } from "./verdict.js";

/** Runs a case, and gives its output to the checker, or else compares it with the expected one. */
export async function againstAnswer(
  compiled: Compiled,
  each: Case,
  { limits: given, comparison, checker }: Judging,
): Promise<Result> {
  const answer = each.expected === undefined ? undefined : readFileSync(each.expected);
  const limits = { ...given, outputBytes: given.outputBytes + (answer?.length ?? 0) };
  const attempt = new Attempt(compiled, each.input, limits, await realPipes());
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
  const difference = firstDifference(decodeSample(answer), output, comparison);
  return difference
    ? { ...observed, verdict: "WA", reason: `line ${difference.line} differs`, difference }
    : { ...observed, verdict: "AC" };
}
