// Inference has a thread of its own, since the extension gives up on a listener that is busy.
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { withCompiler } from "../../shared/cache/bytecode.js";
import type { StarterRequest } from "./starters.js";

/** Starts the worker. Returns a function that asks it for a starter program. */
export function startInferenceWorker(): (request: StarterRequest) => Promise<string> {
  const pending: ((program: string) => void)[] = [];
  const worker = new Worker(__filename).on("message", (program: string) =>
    pending.shift()?.(program),
  );
  worker.unref();
  return (request) =>
    new Promise((resolve) => {
      pending.push(resolve);
      worker.postMessage(request);
    });
}

if (!isMainThread) {
  const { starterFor } = withCompiler(
    require.resolve("./starters.js"),
    (exports: typeof import("./starters.js")) => {
      // The first inference takes several times as long, so one is done while nobody waits.
      exports.starterFor({
        samples: ["1"],
        isInteractive: false,
        template: undefined,
        comments: [],
      });
      return exports;
    },
  );
  parentPort?.on("message", (request: StarterRequest) => {
    let program;
    try {
      program = starterFor(request);
    } catch (error) {
      console.error(error);
      program = starterFor({ ...request, samples: [] });
    }
    parentPort?.postMessage(program);
  });
}
