// Holds a child process to its limits: a program under test, a checker, a judge, a generator or a reference.
import type { ChildProcess } from "node:child_process";
import type { EventEmitter } from "node:events";
import { killChild, waitForExit, type Exit } from "./children.js";
import type { ResourceLimits } from "./limits.js";
import { peakMemoryOf } from "./memory.js";

/** The limit that was exceeded; `"aborted"` for the limits' signal, and `"requested"` for `stop`. */
export type StopReason = "time" | "memory" | "output" | "aborted" | "requested";

/** A limit that is left out is not enforced. Memory is measured only if it has a limit. */
export interface SupervisionOptions extends Pick<
  ResourceLimits,
  "seconds" | "megabytes" | "signal"
> {
  readonly outputBytes?: number;
  /** Only stdout counts towards `outputBytes`. */
  readonly ignoresStderr?: boolean;
}

export interface Supervision {
  /** Settles once the child has exited and its output has been read or discarded. */
  readonly exit: Promise<Exit>;
  /** The first reason for which the child was stopped, if it did not exit by itself. */
  readonly stopReason: StopReason | undefined;
  /** The child's peak at the last sample. A process that is killed cannot report its own. */
  readonly peakMegabytes: number | undefined;
  /**
   * Adds a process that talks to the child, and returns its `exit`. The two share the time limit
   * and are stopped together. Each has its own allowance of output.
   */
  addPeer(peer: ChildProcess): Promise<Exit>;
  stop(): void;
}

const MEMORY_SAMPLE_INTERVAL_MS = 20;

/** Closes the streams too, since a descendant that has left the process group may hold them open. */
function killAndDisconnect(child: ChildProcess): void {
  killChild(child);
  for (const stream of child.stdio) stream?.destroy();
}

/** Node's own "close" does not wait for the streams that pipes.ts has attached. */
function waitForClose(child: ChildProcess): Promise<unknown> {
  const closed = (emitter: EventEmitter | null): unknown =>
    emitter && new Promise((resolve) => emitter.on("close", resolve));
  return Promise.all([child, child.stdout, child.stderr].map(closed));
}

/** Call this in the turn of the event loop that spawned the child, so that no event is missed. */
export function supervise(child: ChildProcess, options: SupervisionOptions): Supervision {
  const { seconds, megabytes, outputBytes = Infinity, ignoresStderr, signal } = options;
  const processes: ChildProcess[] = [];
  let unfinished = 0;
  let stopReason: StopReason | undefined;
  let peakMegabytes: number | undefined;

  function stop(reason: StopReason): void {
    stopReason ??= reason;
    processes.forEach(killAndDisconnect);
  }

  const timer = setTimeout(stop, seconds * 1000, "time");
  const onAbort = (): void => stop("aborted");
  signal?.addEventListener("abort", onAbort);
  if (signal?.aborted) setImmediate(onAbort);

  if (megabytes !== undefined) {
    const sampler = setInterval(() => {
      peakMegabytes = peakMemoryOf(child.pid) ?? peakMegabytes;
      if ((peakMegabytes ?? 0) > megabytes) stop("memory");
    }, MEMORY_SAMPLE_INTERVAL_MS);
    for (const event of ["exit", "error"]) child.on(event, () => clearInterval(sampler));
  }

  async function add(added: ChildProcess): Promise<Exit> {
    processes.push(added);
    unfinished++;
    let written = 0;
    for (const stream of ignoresStderr ? [added.stdout] : [added.stdout, added.stderr]) {
      stream?.on("data", ({ length }: Buffer) => {
        if ((written += length) > outputBytes) stop("output");
      });
    }
    try {
      const [exit] = await Promise.all([waitForExit(added), waitForClose(added)]);
      return exit;
    } finally {
      if (--unfinished === 0) {
        clearTimeout(timer);
        signal?.removeEventListener("abort", onAbort);
      }
    }
  }

  return {
    exit: add(child),
    get stopReason() {
      return stopReason;
    },
    get peakMegabytes() {
      return peakMegabytes;
    },
    addPeer: add,
    stop: () => stop("requested"),
  };
}
