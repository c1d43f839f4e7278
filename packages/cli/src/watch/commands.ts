// What one round of each command is.
import { probe, type Facts } from "../cache/facts.js";
import { notingSystem } from "../cache/noting-system.js";
import type { Compiled } from "../cache/programs.js";
import { check } from "../check.js";
import { describeEnding, stop } from "../process/children.js";
import { startNode, type Waiting } from "../process/start.js";
import type { Warm } from "../projects.js";
import { compileNoting } from "../run/compile-and-store.js";
import type { RunOptions } from "../run/run-apart.js";
import { filePath, sourcePath } from "../source-path.js";
import { findCases } from "../verdicts/cases.js";
import { runCases, type TestOptions } from "../verdicts/test.js";
import { playRounds } from "./rounds.js";

const warm: Warm = new Map();

function compileFile(file: string, facts: Facts): Compiled {
  facts.note("file", file);
  return compileNoting(sourcePath(file), "module", facts, warm);
}

export function watchRun(
  file: string,
  args: readonly string[],
  { input, stackSize }: RunOptions,
): Promise<never> {
  sourcePath(file);
  if (input !== undefined) filePath(input);
  // Node takes as long to start as an edit takes to check, so the next one is started ahead.
  let spare: (Waiting & { inputVersion: string }) | undefined;
  const inputVersion = (): string => (input === undefined ? "" : probe("file", input).join());
  const start = (): Waiting & { inputVersion: string } => ({
    inputVersion: inputVersion(),
    ...startNode({ input: input && filePath(input), output: "inherit", stackSize }),
  });

  return playRounds(async (facts, signal) => {
    if (input !== undefined) facts.note("file", input);
    const compiled = compileFile(file, facts);
    const isReady =
      spare?.inputVersion === inputVersion() &&
      spare.child.exitCode === null &&
      spare.child.signalCode === null;
    if (spare && !isReady) stop(spare.child);
    const { child, run } = spare && isReady ? spare : start();
    const ending = run(compiled, args);
    signal.addEventListener("abort", () => stop(child));
    spare = start();
    const { status } = await ending;
    return status === 0 ? "Done" : `Failed (${describeEnding(await ending)})`;
  });
}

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

export function watchCheck(files: readonly string[]): Promise<never> {
  files.forEach((file) => sourcePath(file));
  return playRounds((facts) => {
    for (const file of files) facts.note("file", file);
    check(files, notingSystem(facts, "sources"), warm);
    return Promise.resolve("No errors");
  });
}
