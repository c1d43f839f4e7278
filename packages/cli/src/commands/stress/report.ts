import { resolveSourcePath } from "../../shared/base/source-path.js";
import { colorsFor, escapeInvisible, printResult } from "../../shared/base/terminal.js";
import { compileCached } from "../../shared/loader/registry.js";
import { runBatchCase } from "../../shared/verdicts/batch-case.js";
import { firstLines, lastLines, programErrorLines } from "../../shared/verdicts/excerpts.js";
import type { JudgingSettings } from "../../shared/verdicts/judging.js";
import { renderResult } from "../../shared/verdicts/report.js";
import { describeCases, type Progress } from "./progress.js";
import { saveCase } from "./save-case.js";
import type { TestResult, ToolFailure } from "./tester.js";

function indent(lines: readonly string[]): string {
  return lines.map((line) => `     ${line}\n`).join("");
}

function describeToolFailure({ reason, log }: ToolFailure): string {
  return `${escapeInvisible(reason)}\n${indent(lastLines(programErrorLines(log), 8))}`;
}

/** Shows a failure and, if the program is to blame, saves it as a case. Returns the exit status. */
export async function reportFailure(
  file: string,
  failure: TestResult,
  progress: Progress,
  judging: JudgingSettings,
): Promise<1 | 2> {
  const { kind, input, answer, referenceFailure, checkerFailure } = failure;
  const toolFailure = kind === "reference failed" ? referenceFailure : checkerFailure;
  if (toolFailure) {
    const subject = kind === "reference failed" ? "the reference failed: " : "";
    console.error(
      `error: ${subject}${describeToolFailure(toolFailure)}The input was:\n${indent(firstLines(input, 20))}`.trimEnd(),
    );
    return 2;
  }
  const testCase = saveCase(file, failure);
  const compiled = { ...compileCached(resolveSourcePath(file), "module"), warnings: [] };
  const result = await runBatchCase(compiled, testCase, judging);
  const { foundLength = 0 } = progress;
  const shrunk =
    input.length < foundLength ? `, and shrunk from ${foundLength} bytes to ${input.length}` : "";
  printResult(
    `Found after ${describeCases(progress)}${shrunk}.\n\n${renderResult(testCase, result, 0, colorsFor(process.stdout))}\n`,
  );
  printResult(`Saved as ${testCase.input}${answer === undefined ? "" : ", with its answer"}.\n`);
  if (referenceFailure) {
    printResult(
      `It has no answer, since the reference failed too: ${describeToolFailure(referenceFailure)}`,
    );
  }
  return 1;
}
