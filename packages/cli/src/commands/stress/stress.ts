import { DEFAULT_STACK_SIZE } from "../../shared/base/ranges.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { printResult } from "../../shared/base/terminal.js";
import { shutDownOnSignal } from "../../shared/process/children.js";
import { randomSeed } from "../../shared/sandbox/marker-inputs.js";
import { resolveJudging, type JudgingOptions } from "../../shared/verdicts/judging.js";
import { Coverage } from "./coverage.js";
import { createCommandSource, createMarkerSource } from "./input-sources.js";
import { showProgress } from "./progress.js";
import { reportFailure, summarise } from "./report.js";
import { createFileRunner, createReferenceRunner } from "./runners.js";
import { ScratchCase } from "./scratch-case.js";
import { search } from "./search.js";
import { Tester } from "./tester.js";

export interface StressOptions extends JudgingOptions {
  readonly seed?: number;
  readonly cases?: number;
  readonly size?: number;
  readonly generator?: string;
}

export async function stress(
  file: string,
  reference: string | undefined,
  options: StressOptions,
): Promise<void> {
  const { seed = randomSeed(), cases, size: maxSize, generator } = options;
  const path = resolveSourcePath(file);
  const judging = resolveJudging(file, options);
  const { limits } = judging;
  shutDownOnSignal();
  const scratch = new ScratchCase();
  const resources: { close(): void }[] = [scratch];
  try {
    const raisedStackSize = Math.max(limits.stackSize, DEFAULT_STACK_SIZE);
    const sandboxOptions = {
      // A run that makes an input must get to its end, even where the limit on the stack would stop it.
      stackSize: generator === undefined ? raisedStackSize : limits.stackSize,
      onStrayOutput: (): void => tester.noteStrayOutput(),
    };
    const setting = { judging, scratch, sandboxOptions };
    const referenceSetting = {
      ...setting,
      sandboxOptions: {
        ...sandboxOptions,
        stackSize: raisedStackSize,
      },
    };
    const tester: Tester = new Tester(
      createFileRunner(file, setting),
      reference === undefined ? undefined : createReferenceRunner(reference, referenceSetting),
      judging,
      scratch,
    );
    resources.push(tester);
    const source =
      generator === undefined
        ? createMarkerSource(path, sandboxOptions, seed)
        : createCommandSource(generator, limits, seed);
    resources.push(source);

    printResult(`seed ${seed}\n`);
    let coverage = new Coverage();
    const startTime = performance.now();
    const hideProgress = showProgress(() => `${coverage.activity}, ${coverage.describeCases()}`);
    const failure = await search(
      { source, tester, limits, seed, cases, maxSize },
      (own) => (coverage = own),
    ).finally(hideProgress);
    if (!tester.trustsSandbox) {
      console.error(
        "note: these programs behave differently when they share a process, so each run had its own",
      );
    }
    if (failure) {
      process.exitCode = await reportFailure(
        file,
        failure,
        coverage,
        judging,
        generator !== undefined,
      );
    } else {
      const seconds = (performance.now() - startTime) / 1000;
      const markers = source.markerInputs?.markers ?? [];
      printResult(
        summarise(coverage, { seconds, markers, hasReference: reference !== undefined, limits }),
      );
    }
  } finally {
    for (const resource of resources) resource.close();
  }
}
