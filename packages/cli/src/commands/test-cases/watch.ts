import { sourcePath } from "../../shared/base/source-path.js";
import { findCases } from "../../shared/verdicts/cases.js";
import { judgingOf } from "../../shared/verdicts/judging.js";
import { compileFile } from "../../shared/watch/compiling.js";
import { playRounds } from "../../shared/watch/rounds.js";
import { runCases, type TestOptions } from "./test.js";

export function watchTest(
  file: string,
  given: readonly string[],
  options: TestOptions,
): Promise<never> {
  sourcePath(file);
  return playRounds(async (facts, signal) => {
    const compiled = compileFile(file, facts);
    const cases = findCases(file, given, facts);
    const status = await runCases(compiled, cases, judgingOf(file, options, facts, signal));
    return status === 0 ? "Passed" : "Failed";
  });
}
