import { resolveSourcePath } from "../../shared/base/source-path.js";
import { printResult } from "../../shared/base/terminal.js";
import { shutDownOnSignal } from "../../shared/process/children.js";
import { randomSeed } from "../../shared/sandbox/marker-inputs.js";
import { resolveJudging, type JudgingOptions } from "../../shared/verdicts/judging.js";
import { createCommandSource, createMarkerSource } from "./input-sources.js";
import { describeCases, showProgress, type Progress } from "./progress.js";
import { reportFailure } from "./report.js";
import { createFileRunner, createReferenceRunner } from "./runners.js";
import { ScratchCase } from "./scratch-case.js";
import { search } from "./search.js";
import { Tester } from "./tester.js";

export interface StressOptions extends JudgingOptions {
  readonly seed?: number;
  readonly cases: number;
  readonly generator?: string;
}

export async function stress(
  file: string,
  reference: string | undefined,
  options: StressOptions,
): Promise<void> {
  const { seed = randomSeed(), cases, generator } = options;
  const path = resolveSourcePath(file);
  const judging = resolveJudging(file, options);
  const { limits } = judging;
  shutDownOnSignal();
  const scratch = new ScratchCase();
  const resources: { close(): void }[] = [scratch];
  try {
    const tester = new Tester(
      createFileRunner(file, judging, scratch),
      reference === undefined ? undefined : createReferenceRunner(reference, judging, scratch),
      judging,
      scratch,
    );
    resources.push(tester);
    const source =
      generator === undefined
        ? createMarkerSource(path, limits, seed)
        : createCommandSource(generator, limits, seed);
    resources.push(source);

    printResult(`seed ${seed}\n`);
    const progress: Progress = { cases: 0, failedAssumptions: 0, size: 1 };
    const startTime = performance.now();
    const hideProgress = showProgress(progress);
    const failure = await search({ source, tester, limits, progress }, cases).finally(hideProgress);
    if (!tester.trustsSandbox) {
      console.error(
        "note: these programs behave differently when they share a process, so each run had its own",
      );
    }
    if (failure) process.exitCode = await reportFailure(file, failure, progress, judging);
    else {
      const seconds = ((performance.now() - startTime) / 1000).toFixed(1);
      const sought = reference === undefined ? "failure" : "difference";
      printResult(`No ${sought} in ${seconds} s and ${describeCases(progress)}.\n`);
    }
  } finally {
    for (const resource of resources) resource.close();
  }
}
