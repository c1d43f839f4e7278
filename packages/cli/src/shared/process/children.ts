// The processes that this one has started. None outlives it, unless it is killed outright.
import type { ChildProcess } from "node:child_process";
import type { EventEmitter } from "node:events";
import { isatty } from "node:tty";
import { killTree } from "./descendants.js";

/** Each, and whether it leads a group of its own. */
const living = new Map<ChildProcess, boolean>();

/** Ends it at once: an endless loop would never run a handler. */
export function killChild(child: ChildProcess): void {
  try {
    if (living.get(child) && child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group has ended by itself.
  }
  const isRunning = child.exitCode === null && child.signalCode === null;
  if (isRunning && !living.get(child) && child.pid !== undefined) killTree(child.pid);
  child.kill("SIGKILL");
}

/** As `stop`, and gives up its output, which a process that has left its group may still hold open. */
export function abandon(child: ChildProcess): void {
  killChild(child);
  for (const stream of child.stdio) stream?.destroy();
}

const chores = new Set<() => void>();

/** Has a chore done if a signal ends this process. Returns a function that does it now instead. */
export function onShutdown(chore: () => void): () => void {
  chores.add(chore);
  return () => {
    chores.delete(chore);
    chore();
  };
}

function stopAll(): void {
  for (const child of living.keys()) killChild(child);
  for (const chore of chores) chore();
}

/** Windows has no groups, and would give the child a console of its own. */
export const HAS_GROUPS = process.platform !== "win32";

export function keepTrackOf<T extends ChildProcess>(child: T, leadsGroup: boolean): T {
  if (!process.listeners("exit").includes(stopAll)) process.on("exit", stopAll);
  living.set(child, leadsGroup);
  return child.on("exit", () => {
    // What it has started goes with it.
    killChild(child);
    living.delete(child);
  });
}

export const TERMINATION_SIGNALS = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"] as const;

/** To a child in this process's group. A terminal sends the signals of its keys to both by itself. */
export function forwardSignal(signal: NodeJS.Signals, child: ChildProcess): void {
  const isSentToBoth = ["SIGINT", "SIGQUIT"].includes(signal) && [0, 1, 2].some(isatty);
  if (!isSentToBoth) child.kill(signal);
}

/** Ends this process as the signal would, so that a shell sees it. */
export function exitBySignal(signal: NodeJS.Signals): void {
  stopAll();
  process.removeAllListeners(signal);
  process.exitCode = 1;
  process.kill(process.pid, signal);
}

/** `first` may hold the first signal back, as while a program cleans up. A second ends all at once. */
export function shutDownOnSignal(
  first?: (signal: NodeJS.Signals) => Promise<unknown> | undefined,
): void {
  let isEnding = false;
  const end = (signal: NodeJS.Signals): void => {
    const waited = isEnding ? undefined : first?.(signal);
    isEnding = true;
    if (waited) void waited.finally(() => exitBySignal(signal));
    else exitBySignal(signal);
  };
  for (const signal of TERMINATION_SIGNALS) process.on(signal, end);
}

export interface Exit {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
}

export function endingOf(child: ChildProcess): Promise<Exit> {
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => resolve({ status, signal }));
  });
}

/** Settles when the process has ended, and its output has been read or given up. */
export function closing(child: ChildProcess): Promise<unknown> {
  const closed = (each: EventEmitter | null): unknown =>
    each && new Promise((resolve) => each.on("close", resolve));
  return Promise.all([child, child.stdout, child.stderr].map(closed));
}

export function describeExit({ status, signal }: Exit): string {
  return signal ? `ended by ${signal}` : `exit status ${status}`;
}
