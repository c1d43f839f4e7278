import type { Compiled } from "../../shared/cache/programs.js";
import { stopAllOnSignal } from "../../shared/process/children.js";
import { compiledFor } from "../../shared/loader/registry.js";
import { sourcePath } from "../../shared/base/source-path.js";
import { colorsFor, printResult, visible } from "../../shared/base/terminal.js";
import { againstAnswer } from "../../shared/verdicts/against-answer.js";
import { againstJudge } from "../../shared/verdicts/against-judge.js";
import { findCases, type Case } from "../../shared/verdicts/cases.js";
import { judgingOf, type Judging, type JudgingOptions } from "../../shared/verdicts/judging.js";
import { renderResult, renderTotal } from "../../shared/verdicts/report.js";
import type { Result } from "../../shared/verdicts/verdict.js";

export interface TestOptions extends JudgingOptions {
  readonly watch?: boolean;
}

/** One at a time, so that each has the machine to itself. Gives the exit status. */
export async function runCases(
  program: Compiled,
  cases: readonly Case[],
  judging: Judging,
): Promise<0 | 1 | 2> {
  const { judge, limits } = judging;
  const colors = colorsFor(process.stdout);
  const nameWidth = cases.reduce((most, { name }) => Math.max(most, visible(name).length), 0);
  for (const warning of program.warnings) console.error(warning);
  const compiled = { ...program, warnings: [] };

  const results: Result[] = [];
  for (const each of cases) {
    const result = await (judge
      ? againstJudge(compiled, each, judge, judging)
      : againstAnswer(compiled, each, judging));
    if (limits.signal?.aborted) return 1;
    printResult(renderResult(each, result, nameWidth, colors));
    results.push(result);
  }
  printResult(renderTotal(results, colors));
  if (results.some(({ verdict }) => verdict === "?")) return 2;
  return results.every(({ verdict = "AC" }) => verdict === "AC") ? 0 : 1;
}

export async function test(
  file: string,
  given: readonly string[],
  options: TestOptions,
): Promise<void> {
  const path = sourcePath(file);
  const cases = findCases(file, given);
  const judging = judgingOf(file, options);
  const compiled = compiledFor(path, "module");
  stopAllOnSignal();
  process.exitCode = await runCases(compiled, cases, judging);
}
