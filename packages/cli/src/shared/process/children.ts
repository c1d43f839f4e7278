// The processes that this one has started. None outlives it, unless it is killed outright.
import type { ChildProcess } from "node:child_process";

/** Each, and whether it leads a group of its own. */
const living = new Map<ChildProcess, boolean>();

/** Ends it at once: an endless loop would never run a handler. */
export function stop(child: ChildProcess): void {
  try {
    if (living.get(child) && child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group has ended by itself.
  }
  child.kill("SIGKILL");
}

function stopAll(): void {
  for (const child of living.keys()) stop(child);
}

/** Windows has no groups, and would give the child a console of its own. */
export const HAS_GROUPS = process.platform !== "win32";

export function keepTrackOf<T extends ChildProcess>(child: T, leadsGroup: boolean): T {
  if (!process.listeners("exit").includes(stopAll)) process.on("exit", stopAll);
  living.set(child, leadsGroup);
  return child.on("exit", () => {
    // What it has started goes with it.
    stop(child);
    living.delete(child);
  });
}

export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ends this process as the signal would, so that a shell sees it. */
export function endBy(signal: NodeJS.Signals): void {
  stopAll();
  process.removeAllListeners(signal);
  process.exitCode = 1;
  process.kill(process.pid, signal);
}

export function stopAllOnSignal(): void {
  for (const signal of ENDING_SIGNALS) process.on(signal, endBy);
}

export interface Ending {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
}

export function endingOf(child: ChildProcess): Promise<Ending> {
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => resolve({ status, signal }));
  });
}

export function describeEnding({ status, signal }: Ending): string {
  return signal ? `ended by ${signal}` : `exit status ${status}`;
}
