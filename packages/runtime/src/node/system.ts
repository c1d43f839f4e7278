import { shared } from "../shared.js";

// Node's modules are never imported. From ESM, importing `node:fs` also loads its streams and
// promises, which takes longer than the rest of our start-up, and `node:process` touches
// `process.stdin`.
export const fs = process.getBuiltinModule("fs");

/**
 * In a worker, the standard streams that the program has written to. The main thread relays them.
 */
export const relayed = shared("relayed", () => new Set<object>());

interface StreamWithHandle {
  _handle?: { setBlocking?: (blocking: boolean) => unknown };
}

/**
 * Makes a pipe or terminal blocking again. Node makes it non-blocking when its stream is first
 * used.
 */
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

/**
 * Makes a worker's stream send each write at once. By default it holds a write until the event loop
 * hears that the previous one was taken.
 */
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

// Output that `console.log` cannot write at once waits for the event loop, which never runs during
// a blocking read or after `process.exit`. So writes are made synchronous before the program
// starts.
for (const stream of [process.stdout, process.stderr]) {
  makeBlocking(stream);
  unbuffer(stream);
}
