import { shared } from "../shared.js";

// Nothing of Node's is imported. From ESM, importing `node:fs` loads its streams and promises too,
// which takes longer than all the rest of our start-up, and `node:process` touches `process.stdin`.
export const fs = process.getBuiltinModule("fs");

/** The streams of a worker that the program has written to, which its main thread passes on. */
export const relayed = shared("relayed", () => new Set<object>());

interface StreamWithHandle {
  _handle?: { setBlocking?: (blocking: boolean) => unknown };
}

/** Node makes a pipe or terminal non-blocking when its stream is first touched. Undoes that. */
export function makeBlocking(stream: object): void {
  (stream as StreamWithHandle)._handle?.setBlocking?.(true);
}

export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/**
 * Repeats a system call that a signal cut short or that would block. Once `block` has made the
 * descriptor blocking, the kernel does the waiting. Where it cannot, each sleep is a small part of
 * the time waited so far, so a quick answer is seen quickly and a slow one costs no processor.
 */
export function retrying<T>(call: () => T, block: () => void): T {
  for (let waited = 0, blocked = false; ;) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EINTR") continue;
      if (code !== "EAGAIN") throw error;
    }
    if (blocked) {
      const ms = Math.min(0.02 + waited / 8, 20);
      sleep(ms);
      waited += ms;
    } else {
      block();
      blocked = true;
    }
  }
}

/**
 * Runs a blocking call with the program's SIGINT listeners removed. They could not run until it
 * returns, so with one in place Ctrl-C would do nothing.
 */
export function withDefaultSigint<T>(call: () => T): T {
  const listeners = process.rawListeners("SIGINT") as NodeJS.SignalsListener[];
  process.removeAllListeners("SIGINT");
  try {
    return call();
  } finally {
    for (const listener of listeners) process.on("SIGINT", listener);
  }
}

/** A worker's stream holds each write until its event loop hears that the last was taken. */
function unbuffer(stream: NodeJS.WriteStream): void {
  const wantsMore = Object.getOwnPropertySymbols(Object.getPrototypeOf(stream)).find(
    ({ description }) => description === "kStdioWantsMoreDataCallback",
  );
  if (!wantsMore) return;
  const send = stream._writev?.bind(stream);
  const resume = (): void => {
    relayed.add(stream);
    (stream as unknown as Record<symbol, () => void>)[wantsMore]();
  };
  stream._writev = (chunks, done) => {
    send?.(chunks, done);
    resume();
  };
  if (stream.writableLength > 0) resume();
}

// What `console.log` cannot write at once waits for the event loop, which a blocking read or
// `process.exit` never returns to. This must be undone before the program's first line runs.
for (const stream of [process.stdout, process.stderr]) {
  makeBlocking(stream);
  unbuffer(stream);
}
