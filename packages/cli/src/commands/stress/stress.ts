import { resolveSourcePath } from "../../shared/base/source-path.js";
import { colorsFor, printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { compileCached } from "../../shared/loader/registry.js";
import { shutDownOnSignal } from "../../shared/process/children.js";
import { freshSeed, Inputs } from "../../shared/sandbox/marker-inputs.js";
import { runBatchCase } from "../../shared/verdicts/batch-case.js";
import { firstLines, lastLines, programErrorLines } from "../../shared/verdicts/excerpts.js";
import { resolveTool } from "../../shared/verdicts/tools.js";
import {
  resolveJudging,
  type JudgingSettings,
  type JudgingOptions,
} from "../../shared/verdicts/judging.js";
import { renderResult } from "../../shared/verdicts/report.js";
import { ownContestant, referenceOf } from "./contestant.js";
import { Hunt, type Tally } from "./hunt.js";
import { casesIn, showProgress } from "./progress.js";
import { saveCase } from "./saving.js";
import { Scratch } from "./scratch.js";
import { Trials, type Finding } from "./trials.js";

export interface StressOptions extends JudgingOptions {
  readonly seed?: number;
  readonly cases: number;
  readonly generator?: string;
}

const MOST_TEXT = 2 ** 20;

function indented(lines: readonly string[]): string {
  return lines.map((line) => `     ${line}\n`).join("");
}

function why({ reason = "" }: Finding): string {
  const [first = "", ...others] = reason.split("\n");
  return `${escapeInvisible(first)}\n${indented(lastLines(programErrorLines(others.join("\n")), 8))}`;
}

async function showFault(
  file: string,
  finding: Finding,
  tally: Tally,
  judging: JudgingSettings,
): Promise<1 | 2> {
  const { kind, input, answer, reason } = finding;
  if (kind === "reference failed" || kind === "checker failed") {
    const subject = kind === "reference failed" ? "the reference failed: " : "";
    console.error(
      `error: ${subject}${why(finding)}The input was:\n${indented(firstLines(input, 20))}`.trimEnd(),
    );
    return 2;
  }
  const each = saveCase(file, finding);
  const compiled = { ...compileCached(resolveSourcePath(file), "module"), warnings: [] };
  const result = await runBatchCase(compiled, each, judging);
  const shrunk =
    input.length < (tally.found ?? 0)
      ? `, and shrunk from ${tally.found ?? 0} bytes to ${input.length}`
      : "";
  printResult(
    `Found after ${casesIn(tally)}${shrunk}.\n\n${renderResult(each, result, 0, colorsFor(process.stdout))}\n`,
  );
  printResult(`Saved as ${each.input}${answer === undefined ? "" : ", with its answer"}.\n`);
  if (reason !== undefined) {
    printResult(`It has no answer, since the reference failed too: ${why(finding)}`);
  }
  return 1;
}

export async function stress(
  file: string,
  reference: string | undefined,
  options: StressOptions,
): Promise<void> {
  const { seed = freshSeed(), cases, generator } = options;
  const [path, judging] = [resolveSourcePath(file), resolveJudging(file, options)];
  shutDownOnSignal();
  const scratch = new Scratch();
  const closings = [scratch.remove];
  try {
    const trials = new Trials(
      ownContestant(file, judging, scratch),
      reference === undefined ? undefined : referenceOf(reference, judging, scratch),
      judging,
      scratch,
    );
    closings.push(() => trials.close());
    const source =
      generator === undefined
        ? new Inputs(path, judging.limits, MOST_TEXT)
        : resolveTool("generator", generator, undefined);
    if (source instanceof Inputs) closings.push(() => source.sandbox.close());
    const hunt = new Hunt(source, trials, judging.limits, seed);
    printResult(`seed ${seed}\n`);
    const [start, hideProgress] = [performance.now(), showProgress(hunt.tally)];
    const finding = await hunt.run(cases).finally(hideProgress);
    if (hunt.isSlow) {
      console.error(
        "note: these programs behave differently when they share a process, so each run had its own",
      );
    }
    if (finding) process.exitCode = await showFault(file, finding, hunt.tally, judging);
    else {
      printResult(
        `No ${reference === undefined ? "failure" : "difference"} in ${((performance.now() - start) / 1000).toFixed(1)} s and ${casesIn(hunt.tally)}.\n`,
      );
    }
  } finally {
    for (const close of closings) close();
  }
}
