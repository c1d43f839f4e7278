import type { Ending, Job, Past, Text } from "./messages.js";

export function freshPast(): Past {
  return { seed: Math.floor(Math.random() * 2 ** 32), clock: [] };
}

/** Runs a program in a worker of its own, which ends with it or at `signal`. */
export function runInWorker(
  job: Job,
  onText: (text: Text) => void,
  signal?: AbortSignal,
): Promise<Ending> {
  if (signal?.aborted) return Promise.resolve({ kind: "stopped" });
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const listening = new AbortController();
  const options = { signal: listening.signal };
  return new Promise((resolve) => {
    const end = (ending: Ending): void => {
      listening.abort();
      worker.terminate();
      resolve(ending);
    };
    signal?.addEventListener("abort", () => end({ kind: "stopped" }), options);
    worker.addEventListener(
      "message",
      ({ data }: MessageEvent<Text | Ending>) => ("kind" in data ? end(data) : onText(data)),
      options,
    );
    worker.addEventListener(
      "error",
      ({ message }) =>
        end({
          kind: "failed",
          message: message || "The runner could not be loaded.",
          badInput: undefined,
        }),
      options,
    );
    worker.postMessage(job);
  });
}
