import type { ChildProcess } from "node:child_process";
import { filePath, sourcePath } from "../../shared/base/source-path.js";
import { probe } from "../../shared/cache/facts.js";
import {
  beforeEnding,
  describeEnding,
  passOn,
  stop,
  type Ending,
} from "../../shared/process/children.js";
import { startNode, type Waiting } from "../../shared/process/start.js";
import { saveTerminalMode } from "../../shared/process/terminal-mode.js";
import { compileFile } from "../../shared/watch/compiling.js";
import { playRounds } from "../../shared/watch/rounds.js";
import type { RunOptions } from "./run-apart.js";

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
    ...startNode({ input: input && filePath(input), stackSize }),
  });

  let running: { child: ChildProcess; ending: Promise<Ending> } | undefined;
  const letCleanUp = (signal: NodeJS.Signals): Promise<Ending> | undefined => {
    // Only Ctrl-C waits: whoever sends another signal may send no second one.
    if (signal !== "SIGINT") return undefined;
    if (running) passOn(signal, running.child);
    return running?.ending;
  };

  const restoreTerminal = saveTerminalMode();
  beforeEnding(restoreTerminal);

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
    running = { child, ending };
    signal.addEventListener("abort", () => stop(child));
    spare = start();
    const { status, signal: killedBy } = await ending;
    if (killedBy) restoreTerminal();
    return status === 0 ? "Done" : `Failed (${describeEnding(await ending)})`;
  }, letCleanUp);
}
