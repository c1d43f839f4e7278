// Tracks the processes that this one has started, so that none outlives it unless it gets SIGKILL.
import type { ChildProcess } from "node:child_process";
import { isatty } from "node:tty";
import { killTree } from "./descendants.js";

/** The children that are running, each with whether it leads a process group of its own. */
const children = new Map<ChildProcess, boolean>();

/** Kills a child and its descendants with SIGKILL: an endless loop would never run a handler. */
export function killChild(child: ChildProcess): void {
  const leadsGroup = children.get(child);
  try {
    if (leadsGroup && child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group has ended by itself.
  }
  if (isRunning(child) && !leadsGroup && child.pid !== undefined) killTree(child.pid);
  child.kill("SIGKILL");
}

export function isRunning({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode === null && signalCode === null;
}

const cleanupHandlers = new Set<() => void>();

/** Runs `cleanup` if a signal ends this process. Returns a function that runs it early instead. */
export function onShutdown(cleanup: () => void): () => void {
  cleanupHandlers.add(cleanup);
  return () => {
    cleanupHandlers.delete(cleanup);
    cleanup();
  };
}

function shutDown(): void {
  for (const child of children.keys()) killChild(child);
  for (const cleanup of cleanupHandlers) cleanup();
}

/** Windows has no process groups: there `detached` would give the child a console of its own. */
export const HAS_PROCESS_GROUPS = process.platform !== "win32";

export function trackChild<T extends ChildProcess>(child: T, leadsGroup: boolean): T {
  if (!process.listeners("exit").includes(shutDown)) process.on("exit", shutDown);
  children.set(child, leadsGroup);
  return child.on("exit", () => {
    // The rest of the child's process group must not outlive it.
    killChild(child);
    children.delete(child);
  });
}

export const TERMINATION_SIGNALS = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"] as const;

/** Passes a signal to a child in this process's group, unless the terminal has sent it to both. */
export function forwardSignal(signal: NodeJS.Signals, child: ChildProcess): void {
  const isSentToBoth = ["SIGINT", "SIGQUIT"].includes(signal) && [0, 1, 2].some(isatty);
  if (!isSentToBoth) child.kill(signal);
}

/** Cleans up, and then dies of the signal, so that the shell sees how this process ended. */
export function exitBySignal(signal: NodeJS.Signals): void {
  shutDown();
  process.removeAllListeners(signal);
  process.exitCode = 1;
  process.kill(process.pid, signal);
}

/** May return a promise that delays the exit, for instance while a program cleans up. */
export type ShutdownDelay = (signal: NodeJS.Signals) => Promise<unknown> | undefined;

/** `delay` is asked only about the first signal. A second signal ends this process at once. */
export function shutDownOnSignal(delay?: ShutdownDelay): void {
  let isShuttingDown = false;
  const onSignal = (signal: NodeJS.Signals): void => {
    const pending = isShuttingDown ? undefined : delay?.(signal);
    isShuttingDown = true;
    if (pending) void pending.finally(() => exitBySignal(signal));
    else exitBySignal(signal);
  };
  for (const signal of TERMINATION_SIGNALS) process.on(signal, onSignal);
}

export interface Exit {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
}

export function waitForExit(child: ChildProcess): Promise<Exit> {
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => resolve({ status, signal }));
  });
}

export function describeExit({ status, signal }: Exit): string {
  return signal ? `ended by ${signal}` : `exit status ${status}`;
}
