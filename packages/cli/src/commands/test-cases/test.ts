import type { CompiledProgram } from "../../shared/cache/programs.js";
import { shutDownOnSignal } from "../../shared/process/children.js";
import { compileCached } from "../../shared/loader/registry.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { colorsFor, printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { runBatchCase } from "../../shared/verdicts/batch-case.js";
import { runInteractiveCase } from "../../shared/verdicts/interactive-case.js";
import { findCases, type TestCase } from "../../shared/verdicts/cases.js";
import {
  resolveJudging,
  type JudgingSettings,
  type JudgingOptions,
} from "../../shared/verdicts/judging.js";
import { renderResult, renderSummary } from "../../shared/verdicts/report.js";
import type { CaseResult } from "../../shared/verdicts/verdict.js";

export interface TestOptions extends JudgingOptions {
  readonly watch?: boolean;
}

/** One at a time, so that each has the machine to itself. Gives the exit status. */
export async function runCases(
  program: CompiledProgram,
  cases: readonly TestCase[],
  judging: JudgingSettings,
): Promise<0 | 1 | 2> {
  const { judge, limits } = judging;
  const colors = colorsFor(process.stdout);
  const nameWidth = cases.reduce((max, { name }) => Math.max(max, escapeInvisible(name).length), 0);
  for (const warning of program.warnings) console.error(warning);
  const compiled = { ...program, warnings: [] };

  const results: CaseResult[] = [];
  for (const testCase of cases) {
    const result = await (judge
      ? runInteractiveCase(compiled, testCase, judge, judging)
      : runBatchCase(compiled, testCase, judging));
    if (limits.signal?.aborted) return 1;
    printResult(renderResult(testCase, result, nameWidth, colors));
    results.push(result);
  }
  printResult(renderSummary(results, colors));
  if (results.some(({ verdict }) => verdict === "?")) return 2;
  return results.every(({ verdict = "AC" }) => verdict === "AC") ? 0 : 1;
}

export async function test(
  file: string,
  casePaths: readonly string[],
  options: TestOptions,
): Promise<void> {
  const path = resolveSourcePath(file);
  const cases = findCases(file, casePaths);
  const judging = resolveJudging(file, options);
  const compiled = compileCached(path, "module");
  shutDownOnSignal();
  process.exitCode = await runCases(compiled, cases, judging);
}
