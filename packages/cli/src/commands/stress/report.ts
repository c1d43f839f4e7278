import { resolveSourcePath } from "../../shared/base/source-path.js";
import { colorsFor, escapeInvisible, printResult } from "../../shared/base/terminal.js";
import { compileCached } from "../../shared/loader/registry.js";
import type { ResourceLimits } from "../../shared/process/limits.js";
import type { LocatedMarker } from "../../shared/sandbox/messages.js";
import { runBatchCase } from "../../shared/verdicts/batch-case.js";
import { firstLines, lastLines, programErrorLines } from "../../shared/verdicts/excerpts.js";
import type { JudgingSettings } from "../../shared/verdicts/judging.js";
import { renderResult } from "../../shared/verdicts/report.js";
import type { Failure } from "./context.js";
import type { Coverage } from "./coverage.js";
import { hasRefusedInput } from "./outcome.js";
import { saveCase } from "./save-case.js";
import type { ToolFailure } from "./tester.js";

function indent(lines: readonly string[]): string {
  return lines.map((line) => `     ${line}\n`).join("");
}

function describeToolFailure({ reason, log }: ToolFailure): string {
  return `${escapeInvisible(reason)}\n${indent(lastLines(programErrorLines(log), 8))}`;
}

/** Shows a failure and, if the program is to blame, saves it as a case. Returns the exit status. */
export async function reportFailure(
  file: string,
  { result: failure, foundLength, description }: Failure,
  coverage: Coverage,
  judging: JudgingSettings,
  hasGenerator: boolean,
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
  // A timeout is not waited for again, and its report names no file.
  const result =
    (kind === "timed out" && failure.caseResult) ||
    (await runBatchCase(compiled, testCase, judging));
  const lines = [
    coverage.cases === 0 ? "Found in the first case." : `Found after ${coverage.describeCases()}.`,
    ...(description ? [`The input was large: ${description}.`] : []),
    ...(input.length < foundLength
      ? [`It was shrunk from ${foundLength} bytes to ${input.length}.`]
      : []),
  ];
  printResult(
    `${lines.join("\n")}\n\n${renderResult(testCase, result, 0, colorsFor(process.stdout))}\n`,
  );
  printResult(`Saved as ${testCase.input}${answer === undefined ? "" : ", with its answer"}.\n`);
  if (hasRefusedInput(result.stderr)) {
    printResult(
      `The program refuses this input. If it is not valid, ${hasGenerator ? "fix the generator" : "make the types stricter"} and delete the case.\n`,
    );
  }
  if (referenceFailure) {
    printResult(
      `It has no answer, since the reference failed too: ${describeToolFailure(referenceFailure)}`,
    );
  }
  return 1;
}

interface SummarySetting {
  readonly seconds: number;
  readonly markers: readonly LocatedMarker[];
  readonly hasReference: boolean;
  readonly limits: ResourceLimits;
}

/** Says what a search that found nothing has covered, and so what it has not. */
export function summarise(
  coverage: Coverage,
  { seconds, markers, hasReference, limits }: SummarySetting,
): string {
  const { largestRuns, slowestMs, needsRaisedStack, whyNoLargest = "none was valid" } = coverage;
  const [compared, ranAlone] = [coverage.compared, coverage.ranAlone].map((each) =>
    each.describe(markers),
  );
  const lines = [
    `No ${hasReference ? "difference" : "failure"} in ${seconds.toFixed(1)} s and ${coverage.describeCases()}.`,
    compared && `${hasReference ? "Compared" : "Tried"} up to ${compared}.`,
    largestRuns > 0
      ? `Ran alone on ${largestRuns} large ${largestRuns === 1 ? "input" : "inputs"}, up to ${ranAlone}. The slowest took ${slowestMs.toFixed(0)} ms.`
      : `Ran on no largest input, since ${whyNoLargest}.`,
    coverage.referenceError && `The reference first failed with: ${coverage.referenceError}`,
    needsRaisedStack &&
      `It passes only thanks to the stack of ${limits.stackSize} MB. Node's own overflows on an input with ${needsRaisedStack}.`,
  ];
  return lines.flatMap((line) => (line ? `${line}\n` : [])).join("");
}
