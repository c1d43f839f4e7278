import type { Compiled } from "../../shared/cache/programs.js";
import { stopAllOnSignal } from "../../shared/process/children.js";
import { compiledFor } from "../../shared/loader/registry.js";
import { sourcePath } from "../../shared/base/source-path.js";
import { colorsFor, printResult, visible } from "../../shared/base/terminal.js";
import { againstAnswer } from "../../shared/verdicts/against-answer.js";
import { againstJudge } from "../../shared/verdicts/against-judge.js";
import { findCases, type Case } from "../../shared/verdicts/cases.js";
import { renderResult, renderTotal } from "../../shared/verdicts/report.js";
import type { Result } from "../../shared/verdicts/verdict.js";

export interface TestOptions {
  readonly watch?: boolean;
  readonly tolerance?: number;
  readonly timeLimit: number;
  readonly stackSize: number;
  readonly judge?: string;
}

/** Past the size of the expected output. */
const MOST_OUTPUT = 64 * 2 ** 20;

/** One at a time, so that each has the machine to itself. Tells whether none failed. */
export async function runCases(
  program: Compiled,
  cases: readonly Case[],
  options: TestOptions,
  signal?: AbortSignal,
): Promise<boolean> {
  const { tolerance, timeLimit, stackSize, judge } = options;
  const limits = { seconds: timeLimit, outputBytes: MOST_OUTPUT, stackSize, signal };
  const colors = colorsFor(process.stdout);
  const nameWidth = cases.reduce((most, { name }) => Math.max(most, visible(name).length), 0);
  for (const warning of program.warnings) console.error(warning);
  const compiled = { ...program, warnings: [] };

  const results: Result[] = [];
  for (const each of cases) {
    const result = await (judge === undefined
      ? againstAnswer(compiled, each, limits, tolerance)
      : againstJudge(compiled, each, limits, judge));
    if (signal?.aborted) return false;
    printResult(renderResult(each, result, nameWidth, colors));
    results.push(result);
  }
  printResult(renderTotal(results, colors));
  return results.every(({ verdict = "AC" }) => verdict === "AC");
}

export async function test(
  file: string,
  folder: string | undefined,
  options: TestOptions,
): Promise<void> {
  const path = sourcePath(file);
  const cases = findCases(file, folder);
  const compiled = compiledFor(path, "module");
  stopAllOnSignal();
  if (!(await runCases(compiled, cases, options))) process.exitCode = 1;
}
