import type { ChildProcess } from "node:child_process";
import { requireFile, resolveSourcePath } from "../../shared/base/source-path.js";
import { snapshot } from "../../shared/cache/dependencies.js";
import {
  onShutdown,
  describeExit,
  forwardSignal,
  isRunning,
  killChild,
  type Exit,
} from "../../shared/process/children.js";
import { startNode, type IdleNode } from "../../shared/process/start-node.js";
import { saveTerminalMode } from "../../shared/process/terminal-mode.js";
import { recompile } from "../../shared/watch/recompile.js";
import { watchLoop } from "../../shared/watch/loop.js";
import type { RunOptions } from "./in-child-process.js";

export function watchRun(
  file: string,
  args: readonly string[],
  { input, stackSize }: RunOptions,
): Promise<never> {
  resolveSourcePath(file);
  if (input !== undefined) requireFile(input);
  // Node takes as long to start as an edit takes to check, so the next run's process is started
  // ahead.
  let spare: (IdleNode & { inputVersion: string }) | undefined;
  const inputVersion = (): string => (input === undefined ? "" : snapshot("file", input).join());
  const start = (): IdleNode & { inputVersion: string } => ({
    inputVersion: inputVersion(),
    ...startNode({ input: input && requireFile(input), stackSize }),
  });

  let running: { child: ChildProcess; exit: Promise<Exit> } | undefined;
  const waitForCleanup = (signal: NodeJS.Signals): Promise<Exit> | undefined => {
    // Only Ctrl-C waits for the program to clean up: the sender of another signal may never send a
    // second one.
    if (signal !== "SIGINT") return undefined;
    if (running) forwardSignal(signal, running.child);
    return running?.exit;
  };

  const restoreTerminal = saveTerminalMode();
  onShutdown(restoreTerminal);

  return watchLoop(async (dependencies, signal) => {
    if (input !== undefined) dependencies.track("file", input);
    const compiled = recompile(file, dependencies);
    const isReady = spare?.inputVersion === inputVersion() && isRunning(spare.child);
    if (spare && !isReady) killChild(spare.child);
    const { child, run } = spare && isReady ? spare : start();
    const exit = run(compiled, args);
    running = { child, exit };
    signal.addEventListener("abort", () => killChild(child));
    spare = start();
    const { status, signal: killedBy } = await exit;
    if (killedBy) restoreTerminal();
    return status === 0 ? "Done" : `Failed (${describeExit(await exit)})`;
  }, waitForCleanup);
}
