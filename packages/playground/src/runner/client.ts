// The page's side of the worker that runs a program.
import type { Outcome, RunRequest, ReplayLog, OutputChunk } from "./messages.js";

export function newReplayLog(): ReplayLog {
  return { seed: Math.floor(Math.random() * 2 ** 32), clock: [] };
}

/** Runs a program in a new worker, which is terminated when the program ends or `signal` aborts. */
export function runInWorker(
  request: RunRequest,
  onOutput: (chunk: OutputChunk) => void,
  signal?: AbortSignal,
): Promise<Outcome> {
  if (signal?.aborted) return Promise.resolve({ kind: "stopped" });
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const listeners = new AbortController();
  const options = { signal: listeners.signal };
  return new Promise((resolve) => {
    const end = (outcome: Outcome): void => {
      listeners.abort();
      worker.terminate();
      resolve(outcome);
    };
    signal?.addEventListener("abort", () => end({ kind: "stopped" }), options);
    worker.addEventListener(
      "message",
      ({ data }: MessageEvent<OutputChunk | Outcome>) =>
        "kind" in data ? end(data) : onOutput(data),
      options,
    );
    worker.addEventListener(
      "error",
      ({ message }) =>
        end({
          kind: "failed",
          message: message || "The runner could not be loaded.",
          inputError: undefined,
        }),
      options,
    );
    worker.postMessage(request);
  });
}
