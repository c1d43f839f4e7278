import { resolveSourcePath } from "../../shared/base/source-path.js";
import { findCases } from "../../shared/verdicts/cases.js";
import { resolveJudging } from "../../shared/verdicts/judging.js";
import { recompile } from "../../shared/watch/recompile.js";
import { watchLoop } from "../../shared/watch/loop.js";
import { runCases, type TestOptions } from "./test.js";

export function watchTest(
  file: string,
  casePaths: readonly string[],
  options: TestOptions,
): Promise<never> {
  resolveSourcePath(file);
  return watchLoop(async (dependencies, signal) => {
    const compiled = recompile(file, dependencies);
    const cases = findCases(file, casePaths, dependencies);
    const status = await runCases(
      compiled,
      cases,
      resolveJudging(file, options, dependencies, signal),
    );
    return status === 0 ? "Passed" : "Failed";
  });
}
