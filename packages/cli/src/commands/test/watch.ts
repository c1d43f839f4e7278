import { sourcePath } from "../../shared/base/source-path.js";
import { findCases } from "../../shared/verdicts/cases.js";
import { compileFile } from "../../shared/watch/compiling.js";
import { playRounds } from "../../shared/watch/rounds.js";
import { runCases, type TestOptions } from "./test.js";

export function watchTest(
  file: string,
  folder: string | undefined,
  options: TestOptions,
): Promise<never> {
  sourcePath(file);
  return playRounds(async (facts, signal) => {
    const compiled = compileFile(file, facts);
    const isPassed = await runCases(compiled, findCases(file, folder, facts), options, signal);
    return isPassed ? "Passed" : "Failed";
  });
}
