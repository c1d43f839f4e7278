import { relative } from "node:path";
import { DependencyTracker } from "../cache/dependencies.js";
import { reportError } from "../base/errors.js";
import { shutDownOnSignal } from "../process/children.js";
import { colorsFor, escapeInvisible } from "../base/terminal.js";
import { waitForChange } from "./changes.js";

/** Notes what it rests on before it first waits, and ends soon after `signal`. Gives a word on how it went. */
export type WatchTask = (dependencies: DependencyTracker, signal: AbortSignal) => Promise<string>;

function log(text: string): void {
  console.error(colorsFor(process.stderr).dim(`[watch] ${escapeInvisible(text)}`));
}

async function runTask(
  task: WatchTask,
  dependencies: DependencyTracker,
  signal: AbortSignal,
): Promise<void> {
  let summary = "Failed";
  try {
    summary = await task(dependencies, signal);
  } catch (error) {
    reportError(error);
  }
  if (!signal.aborted) log(`${summary}. Waiting for a save; Ctrl-C ends.`);
}

/** Plays a round after each change, until a signal ends this process. */
export async function watchLoop(
  task: WatchTask,
  onSignal?: Parameters<typeof shutDownOnSignal>[0],
): Promise<never> {
  shutDownOnSignal(onSignal);
  for (;;) {
    const [dependencies, controller] = [new DependencyTracker(), new AbortController()];
    const finished = runTask(task, dependencies, controller.signal);
    const changed = await waitForChange(dependencies.all);
    controller.abort();
    await finished;
    log(`${relative(".", changed) || "."} changed.`);
  }
}
