import { readFileSync } from "node:fs";
import type { Compiled } from "../cache/programs.js";
import { Attempt, type Limits } from "./attempt.js";
import type { Case } from "./cases.js";
import { decodeSample, firstDifference } from "./compare.js";
import { failureOf, type Result } from "./verdict.js";

/** Runs a case, and compares the output with its expected one. */
export async function againstAnswer(
  compiled: Compiled,
  { input, expected }: Case,
  given: Limits,
  tolerance: number | undefined,
): Promise<Result> {
  const answer = expected === undefined ? undefined : readFileSync(expected);
  const limits = { ...given, outputBytes: given.outputBytes + (answer?.length ?? 0) };
  const attempt = new Attempt(compiled, input, limits);
  const chunks: Buffer[] = [];
  attempt.child.stdout?.on("data", (bytes: Buffer) => chunks.push(bytes));
  const ending = await attempt.ending.finally(() => attempt.finish());
  const failure = failureOf(attempt, ending, limits);
  if (failure) return failure;

  const { milliseconds } = attempt;
  const [output, stderr] = [Buffer.concat(chunks).toString(), attempt.stderr.text];
  if (!answer) {
    return { verdict: undefined, milliseconds, reason: "no expected output", output, stderr };
  }
  const difference = firstDifference(decodeSample(answer), output, tolerance);
  if (!difference) return { verdict: "AC", milliseconds };
  return {
    verdict: "WA",
    milliseconds,
    reason: `line ${difference.line} differs`,
    difference,
    stderr,
    ...attempt.report,
  };
}
