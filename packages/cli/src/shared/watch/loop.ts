import { relative } from "node:path";
import { DependencyTracker } from "../cache/dependencies.js";
import { reportError } from "../base/errors.js";
import { shutDownOnSignal, type ShutdownDelay } from "../process/children.js";
import { colorsFor, escapeInvisible } from "../base/terminal.js";
import { waitForChange } from "./changes.js";

/**
 * One run of a watched command, which returns a short summary. The task must track all its
 * dependencies before its first `await`, and must end soon after `signal` is aborted.
 */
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

/** Runs the task, and runs it again after each change, until a signal ends this process. */
export async function watchLoop(task: WatchTask, delayShutdown?: ShutdownDelay): Promise<never> {
  shutDownOnSignal(delayShutdown);
  for (;;) {
    const dependencies = new DependencyTracker();
    const controller = new AbortController();
    const finished = runTask(task, dependencies, controller.signal);
    const changed = await waitForChange(dependencies.all);
    controller.abort();
    await finished;
    log(`${relative(".", changed) || "."} changed.`);
  }
}
